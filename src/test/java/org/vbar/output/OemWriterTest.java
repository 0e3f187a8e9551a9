package org.vbar.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vbar.ephemeris.Samples.ALMANAC;
import static org.vbar.ephemeris.Samples.EPOCH;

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
import org.vbar.dynamics.Body;
import org.vbar.dynamics.EngineKind;
import org.vbar.dynamics.Environment;
import org.vbar.dynamics.Trajectory;
import org.vbar.ephemeris.Ephemeris;
import org.vbar.ephemeris.Samples;
import org.vbar.ephemeris.StrictOem;
import org.vbar.orbit.State;

class OemWriterTest {
    @TempDir
    Path folder;

    private static String written(String name, List<List<State>> segments) throws IOException {
        StringWriter text = new StringWriter();
        OemWriter.write(text, name, EPOCH, ALMANAC.utc(), segments);
        return text.toString();
    }

    /** Orekit's parser and its Hermite interpolation are the outside reader; Lagrange is what the file recommends. */
    @ParameterizedTest
    @CsvSource({"7800, 6000.1234567", "10200, 39000", "7700, 45", "7700, 0.3", "7700, 0.004"})
    void readBackItGivesTheTrajectoryWithinACentimetre(double speed, double duration) throws IOException {
        State start =
                new State(100.0000004, new Vector3D(6.58e6, 0, 0), new Vector3D(speed, new Vector3D(0, 0.8, 0.6)), 1);
        Trajectory truth = EngineKind.OREKIT
                .create(ALMANAC, Environment.DEFAULT, EPOCH, notice -> {})
                .coast(start, new Body(0.005, 0));
        List<State> rows = OemWriter.rows(truth, start.time(), start.time() + duration);
        String text = written("Ferry", List.of(rows));
        OemSegment segment = StrictOem.parse(text).getSegments().get(0);
        BoundedPropagator orekit = segment.getPropagator();
        Trajectory own = ((Ephemeris) Samples.read(folder, text)).trajectory(1);
        for (int i = 0; i < 1000; i++) {
            double time = start.time() + duration * (i + 0.5) / 1000;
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
    void theBurnsOfAFollowedEphemerisStartNewSegments() throws IOException {
        Ephemeris followed = (Ephemeris) Samples.read(folder, Samples.OEM);
        String text = written("Station", OemWriter.segments(followed.trajectory(1), 100, 2000, followed.joints()));
        BoundedPropagator orekit = StrictOem.parse(text).getSatellites().get("STATION").getPropagator();
        for (double time = 100; time <= 2000; time += 5) {
            assertThat(orekit.getPosition(EPOCH.shiftedBy(time), ALMANAC.eme2000()).distance(Samples.circle(time).position())).isLessThan(0.01);
        }
    }

    @Test
    void anyNameAndAnyRunOfBurnsGiveAConformingFile() throws IOException {
        List<State> before = List.of(Samples.circle(0), Samples.circle(10));
        List<State> instant = List.of(Samples.circle(10), Samples.circle(10));
        List<State> after = List.of(Samples.circle(10), Samples.circle(20));
        String text = written("Soyouz é\nMETA_STOP [kg] 天宫", List.of(before, instant, List.of(), after));
        assertThat(text).matches("[ -~\n]+");
        List<OemSegment> segments = StrictOem.parse(text).getSegments();
        assertThat(segments).hasSize(2);
        assertThat(segments.get(0).getMetadata().getObjectName()).startsWith("SOYOUZ E META");
        assertThat(StrictOem.parse(written("", List.of(instant))).getSegments()).hasSize(1);
    }
}
