package org.vbar.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vbar.testing.Cli;

/** Requests that release 0.1.0 planned badly or refused, with costs that have been flown by other means. */
class PlanCasesTest {
    private static final String ERRORS =
            "dispersions={initial_state: {position: {radial: 100 m, along: 1 km, cross: 100 m}, velocity: {along: 0.05 m/s}}, navigation: {position: {radial: 5 m, along: 20 m, cross: 5 m}, velocity: {radial: 0.01 m/s, along: 0.005 m/s, cross: 0.01 m/s}}, execution: {magnitude: 0.3 %, pointing: 0.3 deg, fixed: 0.005 m/s}, density: 15 %}";

    @TempDir
    Path folder;

    private Cli plan(String name, String flags) {
        return Cli.run(Stream.concat(
                        Stream.of(
                                "plan",
                                "src/test/resources/org/vbar/study/planning/" + name + ".yaml",
                                "--out",
                                planned(),
                                "--json"),
                        Stream.of(flags.split(" +")))
                .toArray());
    }

    private Path planned() {
        return folder.resolve("planned.yaml");
    }

    private JsonNode arrives(String name, String flags) {
        Cli plan = plan(name, flags);
        assertThat(plan.status()).as(plan.err()).isZero();
        assertThat(plan.json().get("warnings")).isEmpty();
        assertThat(plan.json().at("/final/radial_m").asDouble()).isCloseTo(-182.88, within(1.0));
        return plan.json();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    plane-change | --arrive 24h --profile optimal                      | 175.24
    near         | --arrive 24h --profile optimal                      | 0.50
    high-target  | --arrive 5d --max-dv 5000m/s                        | 3371.6
    weak-engine  | --arrive 3d --profile low_thrust                    | 0.93
    three-hours  | --arrive 170min --profile direct                    | 121.7
    three-hours  | --arrive 3.6h --profile coelliptic                  | 130
    """)
    void costsNoMoreThanHasBeenFlown(String name, String flags, double most) {
        JsonNode plan = arrives(name, flags);

        assertThat(plan.get("total_dv_mps").asDouble()).isLessThan(most);
        assertThat(plan.get("lower_bound_mps").asDouble(0))
                .isLessThan(plan.get("total_dv_mps").asDouble());
    }

    @Test
    void theShuttleProfileShrinksToWhatTenMillinewtonsCanFly() {
        assertThat(arrives("weak-engine", "--arrive 3d --set burns=finite").get("steps"))
                .allMatch(step -> step.get("duration_s").asDouble() < 568);
    }

    @Test
    void tooShortAProfileSaysSoAndOffersTheNearestTime() {
        Cli refused = plan("three-hours", "--arrive 2h --profile coelliptic");

        assertThat(refused.status()).isEqualTo(1);
        assertThat(refused.err()).contains("for its last steps").containsPattern("--arrive 2\\.\\d+h");
    }

    @Test
    void theOptimalProfileReportsItsPrimerVector() {
        arrives("near", "--arrive 3h --profile optimal");

        assertThat(folder.resolve("planned.html")).content().contains("Primer vector", "No plan can cost less than");
    }

    @Test
    void aFlightIsPlannedAgainAfterABurnFallsShort() {
        JsonNode plan = arrives(
                "dragon",
                "--from 1/00:10:00 --arrive 1/08:10:00 --set events=[{name:\tShort,type:\tburn_failure,step:\tRaise2,delivers:\t50%}]");
        JsonNode flown = Cli.run("run", planned(), "--engine", "fast", "--out", folder, "--json")
                .json();

        Map<String, Double> burns = flown.get("steps")
                .valueStream()
                .collect(Collectors.toMap(
                        step -> step.get("name").asText(),
                        step -> step.get("dv_mps").asDouble()));
        assertThat(burns.get("NC1")).isCloseTo(4.75, within(0.01));
        assertThat(burns.get("Raise2")).isCloseTo(46.955 / 2, within(1e-6));
        assertThat(flown.get("total_dv_mps").asDouble())
                .isCloseTo(plan.get("total_dv_mps").asDouble(), within(1e-3))
                .isLessThan(4.75 + 2.41 + 38.24 + 23.48 + 43.9);
        assertThat(flown.at("/final/radial_m").asDouble()).isCloseTo(-182.88, within(1.0));
    }

    @Test
    void theOldPlansZonesAreOpenedByTheNewSteps() {
        Cli plan = Cli.run(
                "plan",
                "scenarios/cargo-berthing.yaml",
                "--arrive",
                "8h",
                "--profile",
                "optimal",
                "--to",
                "radial=-350m",
                "--out",
                planned());
        JsonNode flown = Cli.run("run", planned(), "--engine", "fast", "--out", folder, "--json")
                .json();

        assertThat(plan.err()).doesNotContain("safety");
        assertThat(flown.at("/safety/status").asText()).isEqualTo("ok");
        assertThat(flown.at("/safety/rules")).hasSize(4);
    }

    @Tag("external")
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    plane-change | --arrive 24h --profile optimal   | 20
    high-target  | --arrive 5d --max-dv 5000m/s     | 20
    three-hours  | --arrive 170min --profile direct | 20
    four-weeks   | --arrive 28d                     | 10
    """)
    void plansSurviveOrdinaryErrors(String name, String flags, int samples) {
        arrives(name, flags);
        List<Object> line = new ArrayList<>(
                List.of("montecarlo", planned(), "--samples", samples, "--check", 0, "--out", folder.resolve("study")));
        // That scenario has errors of its own, which are larger.
        line.addAll(name.equals("four-weeks") ? List.of() : List.of("--set", ERRORS));

        assertThat(Cli.run(line.toArray()).out()).contains(samples + " of " + samples + " samples succeeded");
    }
}
