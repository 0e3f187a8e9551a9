package org.vbar.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vbar.study.montecarlo.Estimate;
import org.vbar.testing.Browser;
import org.vbar.testing.Cli;

class RiskCommandTest {
    private static final String DOCKING = "src/test/resources/org/vbar/cli/short-docking.yaml";

    /** One burn of 1 m/s, whose size is normal with a sigma of 1 cm/s. */
    private static final String KICK = """
        epoch: 2026-03-01T00:00:00Z
        environment: {gravity: {degree: 0}, atmosphere: {model: none}}
        target: {state: {keplerian: {a: 6778.137 km, e: 0, i: 0 deg, raan: 0 deg, argp: 0 deg, true_anomaly: 0 deg}}}
        chaser: {state: {relative: {position: {along: -200 m}}}}
        plan: [{name: Kick, type: dv, at: {met: 1 s}, dv: {along: 1 m/s}}]
        dispersions: {execution: {magnitude: 1 %}, initial_state: {position: {along: 10 m}}}
        """;

    @TempDir
    Path folder;

    private Path kick;

    @BeforeEach
    void write() throws IOException {
        kick = Files.writeString(folder.resolve("kick.yaml"), KICK);
    }

    private Cli risk(Object scenario, String out, String of, int flights, Object... options) {
        return Cli.run(Stream.concat(
                        Stream.of(
                                "risk",
                                scenario,
                                "--of",
                                of,
                                "--flights",
                                flights,
                                "--json",
                                "--out",
                                folder.resolve(out)),
                        Stream.of(options))
                .toArray());
    }

    private static void assertHolds(JsonNode risk, double exact, double factor) {
        assertThat(exact)
                .isBetween(
                        risk.at("/probability_interval/0").asDouble(),
                        risk.at("/probability_interval/1").asDouble());
        assertThat(risk.get("probability").asDouble()).isBetween(exact / factor, exact * factor);
    }

    @Test
    void fourSigmasOfOneErrorAreFoundAndNamed() {
        JsonNode risk = risk(kick, "a", "total_dv_mps<0.96", 6000).json();
        assertHolds(risk, 3.167e-5, 2);
        assertThat(risk.get("flights").asInt()).isLessThanOrEqualTo(6000);
        assertThat(risk.at("/sources/execution").asDouble()).isGreaterThan(0.8);
        assertThat(risk.at("/sources/initial_state").asDouble()).isZero();
        assertThat(risk.at("/largest_draws/0/name").asText()).isEqualTo("execution at Kick: magnitude");
        assertThat(risk.at("/largest_draws/0/mean_sigmas").asDouble()).isBetween(-4.5, -4.0);
        assertThat(risk.at("/failing_flights/0/confirmed").asBoolean()).isTrue();
        assertThat(risk.get("failing_flights")).hasSizeGreaterThan(2).allSatisfy(flight -> {
            JsonNode run = Cli.run(
                            "run",
                            kick,
                            "--draws",
                            folder.resolve("a").resolve(flight.get("draws").asText()),
                            "--json",
                            "--out",
                            folder.resolve("run"))
                    .json();
            assertThat(run.get("total_dv_mps").asDouble())
                    .isLessThan(0.96)
                    .isCloseTo(flight.get("value").asDouble(), within(1e-12));
        });
    }

    @Test
    void aUniformErrorIsFoundUpToItsEndAndNeverBeyond() {
        String uniform = "dispersions.execution={magnitude: {uniform: 10 %}}";
        JsonNode near = risk(kick, "a", "total_dv_mps>109.99 cm/s", 4000, "--set", uniform, "--check", 0)
                .json();
        assertHolds(near, 5e-4, 2);
        assertThat(near.at("/largest_draws/0/name").asText()).isEqualTo("execution at Kick: magnitude");
        JsonNode beyond =
                risk(kick, "a", "total_dv_mps>1.11", 1000, "--set", uniform).json();
        assertThat(beyond.get("probability").asDouble()).isZero();
        assertThat(beyond.get("upper_bound_only").asBoolean()).isTrue();
        assertThat(beyond.at("/probability_interval/1").asDouble()).isLessThan(1e-3);
        assertThat(folder.resolve("a/draws-1.json")).doesNotExist();
    }

    @Test
    void aRuleIsBrokenAsOftenAsItsMarginRunsOut() {
        // The chaser starts four sigmas outside the sphere, and the burn takes it away.
        Object[] options = {
            "--set", "safety={keep_out: {radius: 160 m}}", "--set", "plan.Kick.dv.along=-1 m/s", "--check", 0
        };
        JsonNode rule = risk(kick, "a", "keep_out", 4000, options).json();
        assertHolds(rule, 3.167e-5, 3);
        assertThat(rule.at("/largest_draws/0/name").asText()).isEqualTo("initial_state: along position");
        assertThat(risk(kick, "b", "violation>0.5", 4000, options).json().get("probability"))
                .isEqualTo(rule.get("probability"));
        assertThat(Cli.run(
                                "run",
                                kick,
                                options[0],
                                options[1],
                                options[2],
                                options[3],
                                "--draws",
                                folder.resolve("a/draws-1.json"),
                                "--out",
                                folder.resolve("run"))
                        .err())
                .contains("keep-out sphere");
    }

    @Test
    void anEventTooRareToBeMetIsWeighedExactly() {
        // With the overburn, half of the flights are over the limit. Without it, the limit is ten sigmas away.
        String event = "events=[{name: Stuck, type: burn_failure, step: Kick, delivers: 110 %, probability: 0.002 %}]";
        JsonNode risk = risk(kick, "a", "total_dv_mps>1.1", 3000, "--set", event, "--check", 0)
                .json();
        assertHolds(risk, 1e-5, 1.2);
        assertThat(risk.at("/sources/event").asDouble()).isGreaterThan(0.8);
        JsonNode run = Cli.run(
                        "run",
                        kick,
                        "--set",
                        event,
                        "--draws",
                        folder.resolve("a/draws-1.json"),
                        "--json",
                        "--out",
                        folder.resolve("run"))
                .json();
        assertThat(run.at("/events/0/name").asText()).isEqualTo("Stuck");
    }

    @Test
    void noByteDependsOnTheThreads() {
        for (int threads : new int[] {1, 3}) {
            risk(DOCKING, "t" + threads, "lateral_offset_margin_m<0.05", 200, "--threads", threads, "--check", 0);
        }
        for (String name : List.of("risk.json", "report.html", "draws-1.json")) {
            assertThat(folder.resolve("t3").resolve(name))
                    .hasSameBinaryContentAs(folder.resolve("t1").resolve(name));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        total_dv>1        | format=1         | Did you mean "total_dv_mps"
        total_dv_mps>1 kg | format=1         | a unit of speed
        keep_out          | format=1         | no safety rule
        total_dv_mps>1    | dispersions=null | no dispersions
        """)
    void aQuestionThatCannotBeAskedIsBadInput(String of, String setting, String reason) {
        Cli risk = risk(kick, "a", of, 100, "--set", setting);
        assertThat(risk.status()).isEqualTo(2);
        assertThat(risk.err()).contains(reason);
        assertThat(folder.resolve("a")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "[1]", "{\"format\": 1, \"seed\": 1, \"sample\": 0, \"moves\": [[3, 1.5]]}"})
    void damagedDrawsAreBadInput(String text) throws IOException {
        Cli run = Cli.run(
                "run",
                kick,
                "--draws",
                Files.writeString(folder.resolve("draws.json"), text),
                "--out",
                folder.resolve("a"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("draws.json");
    }

    @Tag("external")
    @Test
    void aClosedLoopDockingAgreesWithPlainSamplingAndIsDrawn() {
        // vbar montecarlo short-docking.yaml --samples 60000 --seed 99
        Estimate plain = Estimate.ofProbability(120, 60_000);
        JsonNode risk = risk(DOCKING, "a", "lateral_offset", 5000).json();
        assertHolds(risk, plain.value(), 2);
        risk(kick, "bound", "total_dv_mps>2", 300);
        risk(kick, "flat", "final_met_s>5", 20);
        risk(kick, "sure", "total_dv_mps>0", 100);
        try (Browser browser = new Browser()) {
            browser.open(folder.resolve("a/report.html"), 1300);
            assertThat(browser.texts("#examples td")).contains("Confirmed");
            assertThat(browser.texts("#drivers .bars rect")).hasSize(2);
            browser.assertClean();
            for (String odd : List.of("bound", "flat", "sure")) {
                browser.open(folder.resolve(odd).resolve("report.html"), 400).assertClean();
            }
        }
    }
}
