package org.vbar.input.orbits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.State;
import org.vbar.propagation.Trajectory;
import org.vbar.storage.BadInputException;
import org.vbar.testing.Cli;

/** Tables of states in other formats than the OEM, against the closed form that they were written from. */
class FormatsTest {
    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    private void assertIsTheCircle(String text) {
        Ephemeris read = (Ephemeris) Samples.read(folder, text, text.startsWith("#d") ? "l01" : null, warnings);
        Trajectory followed = read.trajectory(1);
        for (double time = 0; time <= 1200; time += 50) {
            assertThat(followed.at(time)
                            .position()
                            .distance(Samples.circle(time).position()))
                    .as(text)
                    .isLessThan(0.02);
            assertThat(followed.at(time)
                            .velocity()
                            .distance(Samples.circle(time).velocity()))
                    .as(text)
                    .isLessThan(1e-3);
        }
        assertThat(read.doubt(0, 1200)).isEmpty();
        assertThat(warnings).isEmpty();
    }

    private void assertRefused(String text, String cause) {
        assertThatThrownBy(() -> Samples.read(folder, text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void everyFormatGivesTheSameFlight() throws IOException {
        TableSamples.all().forEach(this::assertIsTheCircle);
        assertIsTheCircle(new ObjectMapper().writeValueAsString(Map.of("result", TableSamples.horizons(true))));
    }

    @Test
    void velocitiesAreWorkedOutWhereAFileHasNone() {
        List.of(TableSamples.stk(false), TableSamples.sp3(false), TableSamples.ocm(false))
                .forEach(this::assertIsTheCircle);
    }

    @Test
    void aFileThatIsCutOffIsRefused() {
        for (String text : TableSamples.all()) {
            int lastRow = Math.max(
                    text.lastIndexOf("1200.0 "),
                    Math.max(
                            text.lastIndexOf("PL01"), Math.max(text.lastIndexOf("2026136"), text.lastIndexOf("A.D."))));
            assertRefused(text.substring(0, text.startsWith("#d") ? text.length() / 2 : lastRow + 30), "cut off");
        }
    }

    @Test
    void whatWouldBeMisreadIsRefusedWithItsLine() {
        String stk = TableSamples.stk(true);
        assertRefused(stk.replace("Earth", "Mars"), "orbit.txt:8: the centre is \"Mars\"");
        assertRefused(
                stk.replace("DistanceUnit", "DistanceUnits"),
                "orbit.txt:7: this keyword is not known. Did you mean DistanceUnit?");
        assertRefused(stk.replace("TimePosVel", "LLATimePos"), "orbit.txt:10: STK's EphemerisLLATimePos is not read");
        assertRefused(
                stk.replace("DistanceUnit Kilometers", ""),
                "orbit.txt:11: the state at 2026-05-16T14:00:00 is inside the Earth");
        String horizons = TableSamples.horizons(true);
        assertRefused(horizons.replace("Earth (399)", "Sun (10)"), "orbit.txt:2: the centre is \"Sun\"");
        assertRefused(horizons.replace("BODY CENTER", "Goldstone"), "orbit.txt:3: Center-site name");
        assertRefused(horizons.replace("GEOMETRIC", "ASTROMETRIC"), "light time");
        assertRefused(horizons.replace("ICRF", "FK4/B1950.0"), "orbit.txt:6: Reference frame");
        assertRefused(
                TableSamples.ocm(true).replace("TRAJ_UNITS", "ORB_AVERAGING = BROUWER\nTRAJ_UNITS"),
                "averaged elements");
        assertRefused(TableSamples.sp3(true), "several objects: L01, L02");
        assertRefused("CCSDS_CDM_VERS = 1.0\n", "is a CCSDS conjunction data message (CDM)");
    }

    @Test
    void aSatelliteIsChosenForAnEphemerisToo() throws IOException {
        Files.writeString(folder.resolve("orbits.sp3"), TableSamples.sp3(false));
        Path scenario = Files.writeString(folder.resolve("a.yaml"), """
        epoch: 2026-05-16T14:00:00Z
        target: {ephemeris: orbits.sp3, object: L01}
        chaser: {state: {relative: {position: {along: -1 km}}}}
        """);
        assertThat(Cli.run("check", scenario, "--json")
                        .json()
                        .at("/inputs/0/detail")
                        .asText())
                .isEqualTo("SP3 of L01, followed; 11 rows from 2026-05-16T14:00:00Z to 2026-05-16T14:20:00Z");
    }

    /** A circle of 1838 km about the Moon. */
    @Test
    void aboutTheMoonOnlyItsOwnStatesInFixedAxesAreRead() throws IOException {
        double speed = Math.sqrt(4.9028001224e12 / 1838e3);
        DoubleFunction<State> circle = time -> new State(
                time,
                new Vector3D(speed * time / 1838e3, 0).scalarMultiply(1838e3),
                new Vector3D(speed * time / 1838e3 + Math.PI / 2, 0).scalarMultiply(speed),
                1,
                CentralBody.MOON);
        String oem = Samples.oem(List.of(List.of(circle.apply(0), circle.apply(300), circle.apply(600))), 9);
        Function<String, GivenOrbit> read = text -> {
            try {
                return OrbitFile.read(
                                Files.writeString(folder.resolve("moon.txt"), text),
                                new FileContext(Samples.ALMANAC, Samples.EPOCH, CentralBody.MOON, warnings::add))
                        .choose(Optional.empty(), 0)
                        .orbit();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
        assertThat(((Ephemeris) read.apply(oem.replace("EARTH", "MOON")))
                        .trajectory(1)
                        .at(450)
                        .position()
                        .distance(circle.apply(450).position()))
                .isLessThan(1e-3);
        assertThatThrownBy(() -> read.apply(oem)).hasMessageContaining("Set environment.body to earth");
        assertThatThrownBy(() -> read.apply(oem.replace("EARTH", "MOON").replace("EME2000", "TOD")))
                .hasMessageContaining("only about the Earth");
        assertThatThrownBy(() -> read.apply(Samples.ISS)).hasMessageContaining("about the Earth only");
    }
}
