package org.vbar.input.orbits;

import java.io.StringReader;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import org.hipparchus.analysis.interpolation.HermiteInterpolator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.bodies.CelestialBodies;
import org.orekit.bodies.CelestialBody;
import org.orekit.data.CompositeDataContext;
import org.orekit.data.DataContext;
import org.orekit.data.DataSource;
import org.orekit.files.ccsds.ndm.ParsedUnitsBehavior;
import org.orekit.files.ccsds.ndm.ParserBuilder;
import org.orekit.files.ccsds.ndm.odm.oem.Oem;
import org.orekit.files.ccsds.ndm.odm.oem.OemSegment;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.TimeStampedPVCoordinates;
import org.vbar.orbit.CentralBody;

/** Reads an OEM as another program would: with Orekit's strict parser and none of our reader's allowances. */
public final class StrictOem {
    private StrictOem() {}

    public static Oem parse(String text) {
        DataSource.ReaderOpener opener = () -> new StringReader(text);
        return new ParserBuilder(withEarth(Samples.ALMANAC.context()))
                .withMu(CentralBody.EARTH.mu())
                .withParsedUnitsBehavior(ParsedUnitsBehavior.STRICT_COMPLIANCE)
                .buildOemParser()
                .parseMessage(new DataSource("ours.oem", opener));
    }

    /** Orekit looks the centre up in JPL's files, and then wants only its name and its mass. */
    private static DataContext withEarth(DataContext context) {
        CelestialBody earth = stub(CelestialBody.class, Map.of("getName", "Earth", "getGM", CentralBody.EARTH.mu()));
        CelestialBodies bodies = stub(CelestialBodies.class, Map.of("getEarth", earth));
        return new CompositeDataContext(context.getTimeScales(), context.getFrames(), bodies, null, null);
    }

    private static <T> T stub(Class<T> type, Map<String, Object> answers) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (self, method, arguments) -> answers.get(method.getName())));
    }

    /** From positions alone, at the degree that the segment recommends. */
    public static Vector3D lagrange(OemSegment segment, AbsoluteDate date) {
        List<TimeStampedPVCoordinates> rows = segment.getCoordinates();
        int count = segment.getInterpolationSamples();
        int earlier =
                (int) rows.stream().filter(row -> row.getDate().isBefore(date)).count();
        int first = Math.max(0, Math.min(earlier - count / 2, rows.size() - count));
        HermiteInterpolator polynomial = new HermiteInterpolator();
        rows.subList(first, first + count)
                .forEach(row -> polynomial.addSamplePoint(
                        row.durationFrom(date), row.getPosition().toArray()));
        return new Vector3D(polynomial.value(0));
    }
}
