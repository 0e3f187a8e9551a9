package org.vbar.input.orbits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vbar.input.orbits.Samples.ALMANAC;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.propagation.BoundedPropagator;
import org.orekit.time.AbsoluteDate;
import org.vbar.orbit.State;
import org.vbar.propagation.Trajectory;
import org.vbar.testing.Cli;
import org.vbar.testing.OutsideData;

/** Against the ISS ephemeris that NASA JSC published on 28 April 2023, which has a reboost on 30 April at 00:31. */
@Tag("external")
class NasaEphemerisTest {
    private final Path published = OutsideData.file("ISS.OEM_J2K_EPH_20230430.txt");

    private record Row(AbsoluteDate date, Vector3D position) {}

    @TempDir
    Path folder;

    /** Read with no help from the code under test. */
    private List<Row> rows() throws IOException {
        return Files.readAllLines(published).stream()
                .filter(line -> line.startsWith("2023-"))
                .map(line -> line.split(" "))
                .map(f -> new Row(
                        new AbsoluteDate(f[0], ALMANAC.utc()),
                        new Vector3D(Double.parseDouble(f[1]), Double.parseDouble(f[2]), Double.parseDouble(f[3]))
                                .scalarMultiply(1e3)))
                .toList();
    }

    private Vector3D published(String utc) throws IOException {
        AbsoluteDate date = new AbsoluteDate(utc, ALMANAC.utc());
        return rows().stream()
                .filter(row -> row.date().equals(date))
                .findFirst()
                .orElseThrow()
                .position();
    }

    private Vector3D finalPosition(JsonNode summary, String vehicle) {
        JsonNode p = summary.at("/final/" + vehicle + "/position_m");
        return new Vector3D(p.get(0).asDouble(), p.get(1).asDouble(), p.get(2).asDouble());
    }

    private Cli run(String scenario, Path orekitData) throws IOException {
        Path file = Files.writeString(folder.resolve("iss.yaml"), scenario.replace("FILE", "'" + published + "'"));
        return Cli.run("run", file, "--json", "--out", folder.resolve("out"), "--orekit-data", orekitData);
    }

    @Test
    void followedItReproducesEveryRowWithinAMillimetre() throws IOException {
        List<Row> rows = rows();
        AbsoluteDate epoch = rows.get(0).date();
        Trajectory followed = ((Ephemeris) Samples.read(published, epoch, null, new ArrayList<>())).trajectory(1);
        assertThat(rows).hasSizeGreaterThan(5400);
        for (Row row : rows) {
            assertThat(followed.at(row.date().durationFrom(epoch)).position().distance(row.position()))
                    .isLessThan(1e-3);
        }
    }

    /** The mass and the drag figures are those in the file's comments. */
    @ParameterizedTest
    @CsvSource({"8, 100", "21, 20"})
    void propagatedFromTheFirstRowItStaysWithNasaForAnOrbit(int degree, double metres) throws IOException {
        Cli run = run("""
                epoch: 2023-04-28T12:00:00Z
                environment: {gravity: {degree: %d}, atmosphere: {f107: 145, ap: 12}}
                target: {mass: 447206.20 kg, drag: {area: 1964.62 m2, cd: 1.80}, state: {file: FILE}}
                chaser: {state: {relative: {position: {along: -1 km}}}}
                end: {met: 92 min}
                """.formatted(degree), degree > 8 ? OutsideData.file("orekit-data") : Path.of(""));
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(finalPosition(run.json(), "target").distance(published("2023-04-28T13:32:00")))
                .isLessThan(metres);
    }

    @Test
    void aChaserMeetsTheStationAfterItsReboost() throws IOException {
        Cli run = run("""
                epoch: 2023-04-29T22:00:00Z
                target: {name: ISS, ephemeris: FILE}
                chaser:
                  mass: 12000 kg
                  drag: {area: 20 m2}
                  state: {relative: {position: {radial: -10 km, along: -300 km}, velocity: {along: 17 m/s}}}
                plan:
                  - {name: NC, type: nc, at: {met: 30 min}, aim: {downrange: -15 km, at: Ti}}
                  - {name: NH, type: nh, at: {after: NC, revs: 2.5}, aim: {height: -400 m, at: Ti}}
                  - {name: Ti, type: intercept, at: {after: NH, revs: 0.5}, aim: {position: {radial: -200 m}, at: Stop}}
                  - {name: Stop, type: match, at: {utc: 2023-04-30T04:26:58.201Z}}
                """, Path.of(""));
        assertThat(run.status()).as(run.err()).isZero();
        Vector3D station = published("2023-04-30T04:26:58.201");
        assertThat(finalPosition(run.json(), "target").distance(station)).isLessThan(1e-3);
        assertThat(finalPosition(run.json(), "chaser").distance(station.subtract(200, station.normalize())))
                .isLessThan(1);
        BoundedPropagator ours = StrictOem.parse(Files.readString(folder.resolve("out/target.oem")))
                .getSatellites()
                .get("ISS")
                .getPropagator();
        List<Row> flown = rows().stream()
                .filter(row -> row.date().isBetween(ours.getMinDate(), ours.getMaxDate()))
                .toList();
        assertThat(flown).hasSizeGreaterThan(400);
        for (Row row : flown) {
            assertThat(ours.getPosition(row.date(), ALMANAC.eme2000()).distance(row.position()))
                    .isLessThan(0.01);
        }
    }

    @Test
    void aMissionThatOutrunsItFailsAndSaysWhy() throws IOException {
        Cli run = run("""
                epoch: 2023-05-13T10:00:00Z
                target: {ephemeris: FILE}
                chaser: {state: {relative: {position: {along: -1 km}}}}
                end: {met: 3 h}
                """, Path.of(""));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("covers 2023-04-28T12:00:00Z to 2023-05-13T12:00:00Z");
    }

    @Test
    void thinnedItIsFollowedNearTheRowsLeftOutAndIsWarnedOf() throws IOException {
        List<String> lines = Files.readAllLines(published).stream()
                .filter(line -> line.matches("2023-05-0[34].*"))
                .toList();
        List<String> kept = IntStream.range(0, lines.size() / 6)
                .mapToObj(i -> lines.get(6 * i))
                .toList();
        Path file = Files.writeString(
                folder.resolve("thin.oem"),
                "CCSDS_OEM_VERS = 2.0\nMETA_START\nCENTER_NAME = EARTH\nREF_FRAME = EME2000\nTIME_SYSTEM = UTC\n"
                        + "START_TIME = 2023-05-03\nSTOP_TIME = "
                        + kept.get(kept.size() - 1).substring(0, 23) + "\nMETA_STOP\n" + String.join("\n", kept)
                        + "\n");
        AbsoluteDate epoch = new AbsoluteDate("2023-05-03T00:00:00", ALMANAC.utc());
        Ephemeris whole = (Ephemeris) Samples.read(published, epoch, null, new ArrayList<>());
        Ephemeris thinned = (Ephemeris) Samples.read(file, epoch, null, new ArrayList<>());
        Trajectory followed = thinned.trajectory(1);
        for (double time = thinned.start(); time < thinned.stop(); time += 240) {
            State row = whole.trajectory(1).at(time);
            assertThat(followed.at(time).position().distance(row.position())).isLessThan(15);
            assertThat(followed.at(time).velocity().distance(row.velocity())).isLessThan(0.04);
        }
        assertThat(thinned.doubt(0, thinned.stop()).orElseThrow()).containsPattern("off by 2\\d m .* 24 min apart");
        assertThat(whole.doubt(whole.start(), whole.stop())).isEmpty();
    }
}
