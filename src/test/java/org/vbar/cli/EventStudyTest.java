package org.vbar.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vbar.testing.Cli;
import org.vbar.testing.Flights;

class EventStudyTest {

    /** The kick, in two samples of five, closes the range to 900 m in a minute. */
    private static final String YAML = Flights.POINT_MASS.replace("along: 0 m", "along: -1 km") + """
        plan: [{name: Idle, type: mark, at: {met: 2000 s}}]
        events:
          - {name: Kick, type: dv, at: {between: [0 s, 1000 s]}, probability: 40 %, dv: {along: 2 m/s}}
          - {name: Nudge, type: dv, at: {met: 0 s}, probability: 50 %, dv: {cross: 0.01 m/s}}
        contingencies:
          - name: Abort
            when: {range: 900 m}
            plan: [{name: CAM, type: dv, at: {wait: 0 s}, dv: {along: -3 m/s}}]
        dispersions: {initial_state: {position: {along: 1 m}}}
        """;

    @TempDir
    static Path folder;

    private static Path scenario;
    private static Cli whole;

    private static Cli study(String out, Object... more) {
        return Cli.run(Stream.concat(
                        Stream.of("montecarlo", scenario, "--samples", 400, "--out", folder.resolve(out)),
                        Stream.of(more))
                .toArray());
    }

    @BeforeAll
    static void fly() throws IOException {
        scenario = Files.writeString(folder.resolve("kicked.yaml"), YAML);
        whole = study("whole", "--threads", 1);
        assertThat(whole.status()).as(whole.err()).isZero();
    }

    private static JsonNode statistics() throws IOException {
        return new ObjectMapper()
                .readTree(folder.resolve("whole/statistics.json").toFile());
    }

    /** Three sigma of the binomial count is 29 for the kick and 30 for the nudge. */
    @Test
    void eachEventHappensInItsShareAndTheOutcomesFollowFromIt() throws IOException {
        JsonNode statistics = statistics();
        int kicked = statistics.at("/flags/Kick_happened/count").asInt();

        assertThat(kicked).isBetween(131, 189);
        assertThat(statistics.at("/flags/Nudge_happened/count").asInt()).isBetween(170, 230);
        assertThat(statistics.at("/failures/aborted/count").asInt()).isEqualTo(kicked);
        assertThat(statistics.at("/outcomes/0/name").asText()).isEqualTo("Kick");
        assertThat(statistics.at("/outcomes/0/aborted/count").asInt()).isEqualTo(kicked);
        assertThat(statistics.at("/outcomes/0/recovered/count").asInt()).isZero();
        assertThat(statistics.at("/outcomes/1/recovered/rate").asDouble()).isCloseTo(0.6, within(0.11));
        assertThat(statistics.at("/outcomes/3/name").isNull()).isTrue();
        assertThat(statistics.at("/outcomes/3/recovered/rate").asDouble()).isEqualTo(1);
    }

    @Test
    void linearCovarianceSaysThatItLeavesEventsOut() throws IOException {
        assertThat(statistics().at("/linear_covariance/leaves_out_events").asBoolean())
                .isTrue();
        assertThat(whole.out()).contains("It leaves out the events");
    }

    @Test
    void theBytesAreTheSameOnThreadsAndShards() {
        study("threads", "--threads", 3);
        study("first", "--shard", "1/2");
        study("second", "--shard", "2/2");
        Cli.run("merge", folder.resolve("first"), folder.resolve("second"), "--out", folder.resolve("merged"));

        for (String name : List.of("samples.csv", "statistics.json")) {
            assertThat(folder.resolve("threads").resolve(name))
                    .hasSameBinaryContentAs(folder.resolve("whole").resolve(name));
            assertThat(folder.resolve("merged").resolve(name))
                    .hasSameBinaryContentAs(folder.resolve("whole").resolve(name));
        }
    }
}
