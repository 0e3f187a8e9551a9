package org.vbar.input.orbits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vbar.input.orbits.Samples.ALMANAC;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.files.ccsds.ndm.odm.oem.Oem;
import org.orekit.propagation.BoundedPropagator;
import org.vbar.testing.Cli;

/** From an element set to CCSDS files through the command line, with Orekit's strict parser as the outside reader. */
class RoundTripTest {
    private static final String SCENARIO = """
            epoch: 2026-05-16T14:00:00Z
            target: {name: ISS, state: {file: my sets.tle, object: 25544}}
            chaser:
              name: Ferry
              mass: 8000 kg
              drag: {area: 20 m2}
              engines: {main: {thrust: 800 N, isp: 300 s}}
              state: {relative: {position: {radial: -10 km, along: -50 km}, velocity: {along: 17 m/s}}}
            plan:
              - {name: A, type: dv, at: {met: 1000.25 s}, dv: {along: 5 m/s}}
              - {name: B, type: dv, at: {met: 2000 s}, dv: {cross: 10 m/s}}
            end: {met: 1 h}
            """;

    @TempDir
    Path folder;

    /** The truth at a time between rows is the final state of a run that ends then. */
    @ParameterizedTest
    @CsvSource({"impulsive, 3", "finite, 5"})
    void ourOemGivesTheFlightWithinACentimetre(String burns, int segments) throws IOException {
        Files.writeString(folder.resolve("my sets.tle"), Samples.DRAGON + Samples.ISS);
        Path file = Files.writeString(folder.resolve("ferry.yaml"), SCENARIO + "burns: " + burns);
        assertThat(Cli.run("run", file, "--out", folder.resolve("whole")).status())
                .isZero();
        Oem chaser = StrictOem.parse(Files.readString(folder.resolve("whole/chaser.oem")));
        Oem target = StrictOem.parse(Files.readString(folder.resolve("whole/target.oem")));
        assertThat(chaser.getSegments()).hasSize(segments);
        for (double met : new double[] {2057.7, 3591.3}) {
            JsonNode end = Cli.run(
                            "run", file, "--json", "--set", "end.met=" + met + " s", "--out", folder.resolve("part"))
                    .json();
            assertThat(miss(chaser.getSatellites().get("FERRY").getPropagator(), met, end.at("/final/chaser")))
                    .isLessThan(0.01);
            assertThat(miss(target.getSatellites().get("ISS").getPropagator(), met, end.at("/final/target")))
                    .isLessThan(0.01);
        }
    }

    /** Against the closed form of the file that is followed. */
    @Test
    void theBurnsOfAFollowedEphemerisStartNewSegments() throws IOException {
        Files.writeString(folder.resolve("station.oem"), Samples.OEM);
        Path file = Files.writeString(folder.resolve("beside.yaml"), """
                epoch: 2026-05-16T14:00:00Z
                target: {name: Station, ephemeris: station.oem}
                chaser: {state: {relative: {position: {along: -1 km}}}}
                end: {met: 48 min}
                """);
        Cli run = Cli.run("run", file, "--out", folder);
        assertThat(run.status()).as(run.err()).isZero();
        Oem target = StrictOem.parse(Files.readString(folder.resolve("target.oem")));
        assertThat(target.getSegments()).hasSize(2);
        BoundedPropagator read = target.getSatellites().get("STATION").getPropagator();
        for (double time = 0; time <= 2880; time += 5) {
            assertThat(read.getPosition(Samples.EPOCH.shiftedBy(time), ALMANAC.eme2000())
                            .distance(Samples.circle(time).position()))
                    .isLessThan(0.01);
        }
    }

    private static double miss(BoundedPropagator read, double met, JsonNode vehicle) {
        JsonNode p = vehicle.get("position_m");
        return read.getPosition(Samples.EPOCH.shiftedBy(met), ALMANAC.eme2000())
                .distance(new Vector3D(
                        p.get(0).asDouble(), p.get(1).asDouble(), p.get(2).asDouble()));
    }
}
