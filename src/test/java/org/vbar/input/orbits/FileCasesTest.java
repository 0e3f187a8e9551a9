package org.vbar.input.orbits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vbar.testing.Cli;

/** Small files of the kinds that gave a wrong answer without a word, or a refusal without a cause, through the command line. */
class FileCasesTest {
    private static final Path CASES = Path.of("src/test/resources/org/vbar/input/files");

    @TempDir
    Path folder;

    private Cli run(String name, String data, String... settings) {
        List<Object> words = new ArrayList<>(List.of(
                "run",
                CASES.resolve(name).resolve("scenario.yaml"),
                "--json",
                "--engine",
                "fast",
                "--out",
                folder,
                "--orekit-data",
                data.isEmpty() ? "" : CASES.resolve(name).resolve(data)));
        Arrays.stream(settings).forEach(setting -> words.addAll(List.of("--set", setting)));
        return Cli.run(words.toArray());
    }

    private JsonNode flown(String name, String data, String... settings) {
        Cli run = run(name, data, settings);
        assertThat(run.status()).as(run.err()).isZero();
        return run.json();
    }

    private static Vector3D position(JsonNode summary, String vehicle) {
        JsonNode p = summary.at("/final/" + vehicle + "/position_m");
        return new Vector3D(p.get(0).asDouble(), p.get(1).asDouble(), p.get(2).asDouble());
    }

    private static double range(JsonNode summary) {
        return summary.at("/steps/0/range_m").asDouble();
    }

    /** The files hold two-body motion. In the last two the chaser starts on the target, so matching it costs nothing. */
    @ParameterizedTest
    @CsvSource({"dropout, 2.741, 0.001", "close-rows, 0, 0.002", "rounded-rows, 0, 0.01"})
    void unevenAndRoundedRowsGiveTheTrueCost(String name, double dv, double tolerance) {
        assertThat(flown(name, "").get("total_dv_mps").asDouble()).isCloseTo(dv, within(tolerance));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        wrong-velocities | One is Earth-fixed and the other inertial
        numeric-epoch    | scenario.opm:9: EPOCH is "61100.0", but should be a date
        """)
    void whatWouldBeMisreadIsRefusedWithItsCause(String name, String cause) {
        Cli run = run(name, "");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }

    /** Three degrees of an orbit of 6880 km. */
    @Test
    void twoNamesUnderOneNumberAreTwoObjects() {
        JsonNode summary = flown("same-number", "");
        assertThat(range(summary)).isCloseTo(359.7e3, within(100.0));
        assertThat(summary.at("/inputs/0/detail").asText())
                .isEqualTo("TLE of BRAVO = 99999, epoch 2026-03-01T00:00:00.000Z");
        assertThat(summary.at("/inputs/1/role").asText()).isEqualTo("chaser");
        assertThat(summary.get("warnings").toString()).contains("target: has no drag, though the element set's B*");
    }

    @Test
    void aRadioBurstIsReplacedAndEveryLayoutOfWeatherIsRead() {
        JsonNode normal = flown("flux-burst", "normal");
        JsonNode burst = flown("flux-burst", "burst");
        assertThat(normal.get("warnings")).isEmpty();
        assertThat(position(burst, "target")).isEqualTo(position(normal, "target"));
        assertThat(burst.get("warnings"))
                .singleElement()
                .asString()
                .contains("F10.7 = 940 on 2011-03-07 is a solar radio burst");
        assertThat(position(flown("weather-1.3", "data"), "target")).isEqualTo(position(normal, "target"));
    }

    /** The observed file is flat, so steady weather of its values is the reference. */
    @Test
    void observedWeatherBeatsAForecastThatReachesFurther() {
        JsonNode summary = flown("stale-forecast", "data");
        assertThat(Math.abs(summary.at("/final/along_m").asDouble())).isCloseTo(55.8e3, within(100.0));
        assertThat(position(summary, "target")
                        .distance(position(
                                flown("stale-forecast", "", "environment.atmosphere={f107: 99, ap: 15}"), "target")))
                .isLessThan(1);
        assertThat(summary.get("warnings")).isEmpty();
        assertThat(summary.at("/inputs/1/file").asText()).endsWith("SW-All.txt");
        assertThat(summary.at("/inputs/1/detail").asText())
                .isEqualTo("observed F10.7 and Ap, 2005-09-09 to 2005-09-11");
    }

    @Test
    void aFlightThatRunsIntoAForecastIsWarnedOfIt() {
        assertThat(flown("stale-forecast", "data", "epoch=2005-09-20T12:00:00Z", "plan.M.at={revs: 10}")
                        .get("warnings"))
                .singleElement()
                .asString()
                .contains("from 2005-09-21 on is a forecast");
    }

    @Test
    void earthOrientationIsFoundUnderAnyName() {
        assertThat(range(flown("eop-name", "data"))).isLessThan(0.1);
        Cli check = Cli.run(
                "check", CASES.resolve("eop-name/scenario.yaml"), "--orekit-data", CASES.resolve("eop-name/data"));
        assertThat(check.out())
                .contains(
                        "Gravity: built-in (EGM96 to degree 8, order 8)",
                        "eopc04_14_IAU2000.62-now (measured UT1 and polar motion)");
    }

    /** The three sets have the same elements, whose mean motion of 15.2 a day is a radius of 6884 km. */
    @Test
    void ordinaryElementSetsAreRead() {
        Vector3D first = position(flown("odd-designator", ""), "target");
        assertThat(first.getNorm()).isCloseTo(6884e3, within(15e3));
        for (String name : List.of("tagged-name", "optional-keys")) {
            assertThat(position(flown(name, ""), "target").distance(first)).isLessThan(1e-3);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "meta-lines, 6778000, 0, 0, 0",
        "unused-covariance, 6778000, 0, 0, 1",
        "stk, -2103758.001297, 3643815.745076, 5308564.028594, 0"
    })
    void ordinaryStatesAreRead(String name, double x, double y, double z, int warnings) {
        JsonNode summary = flown(name, "", "end.met=0 s");
        assertThat(position(summary, "target").distance(new Vector3D(x, y, z))).isLessThan(1e-3);
        assertThat(summary.get("warnings")).hasSize(warnings);
    }

    @Test
    void aBadCovarianceIsAFaultOnceItIsUsed() {
        assertThat(run("unused-covariance", "", "dispersions.target_state.covariance=file")
                        .err())
                .contains("scenario.opm:16: this is no covariance");
    }
}
