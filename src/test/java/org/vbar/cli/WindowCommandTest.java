package org.vbar.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vbar.testing.Cli;

class WindowCommandTest {
    private static final String STS_120 = "scenarios/sts-120.yaml";

    /** NASA's record of the flight. */
    private static final Instant LIFTOFF = Instant.parse("2007-10-23T15:38:19Z");

    @ParameterizedTest
    @ValueSource(strings = {"00:00:00", "15:38:19", "23:30:00"})
    void theRealLiftoffIsFoundFromAnyHourOfItsDay(String hour) {
        Cli run = Cli.run("window", STS_120, "--days", 1, "--json", "--set", "epoch=2007-10-23T" + hour + "Z");
        JsonNode windows = run.json().get("windows");

        assertThat(run.status()).isZero();
        assertThat(windows.findValuesAsText("pass")).containsExactly("south", "north");
        assertThat(windows.findValuesAsText("allowed")).containsExactly("false", "true");
        Instant best = Instant.parse(windows.get(1).get("liftoff_utc").asText());
        assertThat(Duration.between(best, LIFTOFF).abs()).isLessThan(Duration.ofSeconds(60));
    }

    @Test
    void theTableSaysWhereTheEpochStands() {
        assertThat(Cli.run("window", STS_120, "--days", 1).out()).contains("2007-10-23 15:3", "inside its window");
    }

    @Test
    void anArrivalThatNoLiftoffAllowsNamesTheShortestFlight() {
        Cli run = Cli.run("window", STS_120, "--days", 1, "--arrive", "1h", "--json");
        assertThat(run.json().get("windows")).isEmpty();
        assertThat(run.err()).contains("The shortest flight takes");
    }

    @Test
    void theArrivalsAtAnEccentricTargetAreCalledRough() {
        Cli run = Cli.run(
                "window",
                STS_120,
                "--days",
                1,
                "--set",
                "target.state={keplerian: {a: 26560 km, e: 0.72, i: 63.4 deg, raan: 0, argp: 270 deg, true_anomaly: 0}}");
        assertThat(run.err()).contains("the arrivals are rough");
    }

    @Test
    void aChaserInOrbitIsRefused() {
        Cli run = Cli.run("window", "scenarios/gemini-10.yaml");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("gemini-10.yaml:", "chaser.state", "launch");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--days=0", "--days=1000", "--budget=10", "--budget=-1m/s", "--floor=3kg", "--arrive=0s"})
    void aBadOptionIsNamed(String option) {
        Cli run = Cli.run("window", STS_120, option);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(option.substring(0, option.indexOf('=')));
    }
}
