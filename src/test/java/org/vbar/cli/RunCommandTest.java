package org.vbar.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.vbar.testing.Flights.POINT_MASS;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vbar.testing.Cli;
import org.vbar.testing.Flights;

class RunCommandTest {
    private static final List<String> REPEATABLE = List.of("summary.json", "steps.csv", "events.csv", "trajectory.csv");

    @TempDir
    Path folder;

    private Path file(String yaml) throws IOException {
        return Files.writeString(folder.resolve("my plan.yaml"), yaml);
    }

    @Test
    void theSummaryHasThePromisedFieldsAndTheAimsHold() throws IOException {
        Path ferry = Path.of("src/test/resources/org/vbar/cli/ferry.yaml");
        Cli run = Cli.run("run", ferry, "--out", folder, "--json");
        JsonNode summary = run.json();

        assertThat(run.status()).isZero();
        assertThat(run.out()).isEqualTo(Files.readString(folder.resolve("summary.json")));
        assertThat(summary.fieldNames())
                .toIterable()
                .contains("format", "version", "scenario", "status", "message", "total_dv_mps", "propellant_kg");
        assertThat(Files.readAllLines(folder.resolve("steps.csv")).get(0))
                .startsWith("name,type,utc,met_s,duration_s,dv_mps,dv_radial_mps,dv_along_mps,dv_cross_mps,mass_kg,"
                        + "apogee_km,perigee_km,radial_m,along_m,cross_m,elevation_deg")
                .isEqualTo(String.join(",", (Iterable<String>) summary.at("/steps/0")::fieldNames));
        assertThat(summary.at("/steps/1/utc").asText()).isEqualTo("2026-03-01T00:30:00.000Z");
        assertThat(summary.at("/steps/3/along_m").asDouble()).isCloseTo(-8 * 1852, within(1.0));
        assertThat(summary.at("/steps/3/radial_m").asDouble()).isCloseTo(-0.2 * 1852, within(1.0));
        assertThat(summary.at("/steps/4/along_m").asDouble()).isCloseTo(-900 * 0.3048, within(1.0));
        assertThat(summary.at("/steps/4/radial_m").asDouble()).isCloseTo(-1800 * 0.3048, within(1.0));
        assertThat(summary.get("legs").findValuesAsText("to")).containsExactly("NC", "NH", "Ti", "Stop", "end");
        assertThat(summary.at("/legs/0/error_m").fieldNames())
                .toIterable()
                .containsExactly("cw", "cw_straight", "ya", "j2");
        assertThat(summary.at("/final/chaser/mass_kg").asDouble())
                .isCloseTo(8000 * Math.exp(-summary.get("total_dv_mps").asDouble() / (300 * 9.80665)), within(1e-6));
    }

    @Test
    void theSameInputGivesTheSameBytesInAnyLocale() throws IOException {
        Cli first = Cli.run("run", "scenarios/hubble-release.yaml", "--out", folder.resolve("a"));
        Locale usual = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("ar-EG"));
            Cli.run("run", "scenarios/hubble-release.yaml", "--out", folder.resolve("b"));
        } finally {
            Locale.setDefault(usual);
        }

        assertThat(first.out()).contains("Return", "00:10:00", "Total");
        for (String name : REPEATABLE) {
            assertThat(folder.resolve("b").resolve(name))
                    .hasSameBinaryContentAs(folder.resolve("a").resolve(name));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {along: 400 m/s}  | false | out_of_propellant | out of propellant
            {along: 400 m/s}  | true  | out_of_propellant | out of propellant
            {along: -200 m/s} | false | reentry           | re-ent
            """)
    void aFailedMissionNamesTheStepAndKeepsWhatWasFlown(String dv, boolean finite, String cause, String words)
            throws IOException {
        Path scenario = file(POINT_MASS + """
                plan:
                  - {name: Trim, type: dv, at: {met: 1 min}, dv: {along: 1 m/s}}
                  - {name: Big, type: dv, at: {met: 20 min}, finite: %s, dv: %s}
                end: {met: 3 h}
                """.formatted(finite, dv));
        Cli run = Cli.run(
                "run",
                scenario,
                "--out",
                folder,
                "--set",
                "chaser.propellant=100 kg",
                "--set",
                "chaser.engines.main={thrust: 2 kN, isp: 300 s}");
        JsonNode summary =
                new ObjectMapper().readTree(folder.resolve("summary.json").toFile());

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).startsWith("Big: ").contains(words).doesNotContain("\tat ");
        assertThat(summary.get("status").asText()).isEqualTo("failed");
        assertThat(summary.get("cause").asText()).isEqualTo(cause);
        assertThat(summary.at("/steps/0/name").asText()).isEqualTo("Trim");
        assertThat(summary.get("propellant_kg").asDouble()).isLessThanOrEqualTo(100 + 1e-6);
        for (String name : REPEATABLE) {
            assertThat(folder.resolve(name)).content().doesNotContain("NaN", "Infinity");
        }
    }

    @Test
    void theBurnsOfATransferAreListedOneByOne() throws IOException {
        Path scenario = file(POINT_MASS + "plan: [{name: Up, type: hohmann, at: {met: 0 s}, aim: {altitude: 500 km}}]");

        // From vis-viva, for radii of 6778.137 and 6878.137 km.
        assertThat(Cli.run("run", scenario, "--out", folder).out())
                .containsPattern("burn 1 +00:00:00 +28\\.03 +0\\.00 +\\+28\\.03")
                .containsPattern("burn 2 +00:46:48 +27\\.92");
    }

    @Test
    void aRunLeavesNoFileOfTheRunThatItReplaces() throws IOException {
        Path scenario = file(Flights.POINT_MASS + "plan: [{name: Go, type: dv, at: {met: 0 s}, dv: {along: 1 m/s}}]");
        Path out = folder.resolve("out");
        Cli.run("run", scenario, "--out", out, "--set", "safety.passive={duration: 1 h, clearance: 1 m}");
        assertThat(out.resolve("drifts.csv")).exists();
        Cli.run("run", scenario, "--out", out);
        assertThat(out.resolve("drifts.csv")).doesNotExist();
    }

    @Test
    void badInputWritesNothing() throws IOException {
        Cli run = Cli.run("run", file(POINT_MASS.replace("1000 kg", "1000")), "--out", folder.resolve("out"));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("my plan.yaml:7: chaser.mass");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aFolderThatCannotBeWrittenIsRefused() throws IOException {
        Path scenario = file(POINT_MASS);
        Cli run = Cli.run("run", scenario, "--out", scenario.resolve("below a file"));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("cannot write results here");
    }

    @Test
    void checkFliesAndWritesNothing() throws IOException {
        Cli check = Cli.run("check", file(POINT_MASS + "plan: [{name: A, type: mark, at: {apogee: 1}}]"), "--json");

        assertThat(check.status()).isZero();
        assertThat(check.json().get("steps").asInt()).isEqualTo(1);
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files).hasSize(1);
        }
    }

    @Test
    void usageErrorsAreStatusTwoAndHelpIsZero() {
        assertThat(Cli.run().status()).isEqualTo(2);
        assertThat(Cli.run("rnu").err()).contains("run");
        assertThat(Cli.run("run", "missing.yaml").status()).isEqualTo(2);
        assertThat(Cli.run("run", "--help").out()).contains("--set");
        assertThat(Cli.run("--version").out()).matches("vbar \\d+\\.\\d+\\.\\d+\\R");
    }
}
