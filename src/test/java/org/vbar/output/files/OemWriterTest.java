package org.vbar.output.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vbar.input.orbits.Samples.ALMANAC;
import static org.vbar.input.orbits.Samples.EPOCH;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.files.ccsds.ndm.odm.oem.OemSegment;
import org.orekit.propagation.BoundedPropagator;
import org.orekit.time.AbsoluteDate;
import org.vbar.environment.Environment;
import org.vbar.environment.Surfaces;
import org.vbar.input.orbits.Ephemeris;
import org.vbar.input.orbits.Samples;
import org.vbar.input.orbits.StrictOem;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.State;
import org.vbar.propagation.Trajectory;
import org.vbar.simulation.PropagatorKind;

class OemWriterTest {
    @TempDir
    Path folder;

    private static String written(String name, AbsoluteDate epoch, Stretch... stretches) throws IOException {
        StringWriter text = new StringWriter();
        new OemWriter(text, epoch, ALMANAC.utc()).write(name, List.of(stretches));
        return text.toString();
    }

    private static Trajectory lowOrbit(double speed) {
        State start = new State(
                100.0000004,
                new Vector3D(6.58e6, 0, 0),
                new Vector3D(speed, new Vector3D(0, 0.8, 0.6)),
                1,
                CentralBody.EARTH);
        return PropagatorKind.OREKIT.create(ALMANAC, Environment.DEFAULT, EPOCH).coast(start, new Surfaces(0.005, 0));
    }

    /** Orekit's parser and its Hermite interpolation are the outside reader; Lagrange is what the file recommends. */
    @ParameterizedTest
    @CsvSource({"7800, 6000.1234567", "10200, 39000", "7700, 45", "7700, 0.3", "7700, 0.004"})
    void readBackItGivesTheTrajectoryWithinACentimetre(double speed, double duration) throws IOException {
        Trajectory truth = lowOrbit(speed);
        String text = written("Ferry", EPOCH, new Stretch(truth, 100.0000004, 100 + duration));
        OemSegment segment = StrictOem.parse(text).getSegments().get(0);
        BoundedPropagator orekit = segment.getPropagator();
        Trajectory own = ((Ephemeris) Samples.read(folder, text)).trajectory(1);
        for (int i = 0; i < 500; i++) {
            double time = 100 + duration * (i + 0.5) / 500;
            Vector3D position = truth.at(time).position();
            assertThat(orekit.getPosition(EPOCH.shiftedBy(time), ALMANAC.eme2000())
                            .distance(position))
                    .isLessThan(0.01);
            assertThat(StrictOem.lagrange(segment, EPOCH.shiftedBy(time)).distance(position))
                    .isLessThan(0.01);
            assertThat(own.at(time).position().distance(position)).isLessThan(0.01);
        }
    }

    @Test
    void theSparserRowsOfALongFlightAreWithinACentimetreToo() throws IOException {
        Trajectory truth = lowOrbit(7800);
        String text = written("Tug", EPOCH, new Stretch(truth, 100, 6000), new Stretch(Samples::circle, 3e6, 3e6 + 1));
        assertThat(text).contains("INTERPOLATION = HERMITE");
        BoundedPropagator orekit = StrictOem.parse(text).getSegments().get(0).getPropagator();
        Trajectory fourRows = ((Ephemeris) Samples.read(folder, text)).trajectory(1);
        for (double time = 100; time < 6000; time += 13) {
            assertThat(fourRows.at(time).position().distance(truth.at(time).position()))
                    .isLessThan(0.01);
            assertThat(orekit.getPosition(EPOCH.shiftedBy(time), ALMANAC.eme2000())
                            .distance(truth.at(time).position()))
                    .isLessThan(0.01);
        }
    }

    @Test
    void aLeapSecondIsStampedAsSuch() throws IOException {
        AbsoluteDate epoch = new AbsoluteDate("2016-12-31T23:59:57.5", ALMANAC.utc());
        assertThat(written("Ferry", epoch, new Stretch(Samples::circle, 0, 7)))
                .contains(
                        "\n2016-12-31T23:59:60.500000 ",
                        "\n2017-01-01T00:00:00.500000 ",
                        "STOP_TIME = 2017-01-01T00:00:03.500000");
    }

    @Test
    void anyNameAndAnyRunOfBurnsGiveAConformingFile() throws IOException {
        Stretch instant = new Stretch(Samples::circle, 10, 10);
        String text = written(
                "Soyouz é\nMETA_STOP [kg] 天宫",
                EPOCH,
                new Stretch(Samples::circle, 0, 10),
                instant,
                new Stretch(Samples::circle, 10, 20));
        assertThat(text).matches("[ -~\n]+");
        List<OemSegment> segments = StrictOem.parse(text).getSegments();
        assertThat(segments).hasSize(2);
        assertThat(segments.get(0).getMetadata().getObjectName()).startsWith("SOYOUZ E META");
        assertThat(StrictOem.parse(written("", EPOCH, instant)).getSegments()).hasSize(1);
    }
}
