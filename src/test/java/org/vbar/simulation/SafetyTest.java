package org.vbar.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.vbar.simulation.ProximityTest.N;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.vbar.flight.FlightRecord;
import org.vbar.plan.Cause;
import org.vbar.propagation.Trajectory;
import org.vbar.safety.Assessment;
import org.vbar.safety.CriticalPoint;
import org.vbar.safety.Drift;
import org.vbar.safety.Rule;
import org.vbar.scenario.Scenario;
import org.vbar.storage.BadInputException;
import org.vbar.study.montecarlo.Sampler;
import org.vbar.testing.Cli;
import org.vbar.testing.Flights;

/** Expected values are from geometry and from the closed forms of the Clohessy-Wiltshire equations. */
class SafetyTest {
    /** The chaser is given at its closest point, where its velocity is square to its position, and flown back. */
    private static final String FAST_PASS = Flights.POINT_MASS + """
                    at: {met: 95.3 s}
                end: {met: 5 min}
                output: {interval: 60 s}
                safety: {keep_out: {radius: 200 m}}
                """;

    private static final String PASSING =
            "chaser.state.relative={axes: straight, position: {cross: 50 m}, velocity: {along: 20 m/s}}";

    private static FlightLog fly(Scenario scenario, PropagatorKind propagator) {
        return Mission.of(scenario, propagator).fly();
    }

    private static FlightLog hop(PropagatorKind propagator, String kind, String... settings) {
        String step = "type: hop, aim: {downrange: -300 m}, corrections: 0, kind: " + kind;
        return fly(ProximityTest.scenario("{position: {along: -1000 m}}", step, settings), propagator);
    }

    private static Assessment safety(FlightLog log) {
        return log.safety().orElseThrow();
    }

    private static CriticalPoint violation(FlightLog log) {
        return safety(log).violation().orElseThrow().pass().orElseThrow();
    }

    @ParameterizedTest
    @EnumSource
    void fastPassBetweenTwoSamplesIsFound(PropagatorKind propagator) {
        FlightRecord flight = Flights.attempt(Flights.scenario(FAST_PASS, PASSING), propagator);
        assertThat(flight.samples())
                .allMatch(sample -> sample.relative().position().norm() > 450);
        assertThat(safety(flight.log()).closest().range()).isCloseTo(50, within(1e-3));
        assertThat(safety(flight.log()).closest().time()).isCloseTo(95.3, within(1e-3));
        assertThat(violation(flight.log()).time()).isCloseTo(95.3 - Math.sqrt(200 * 200 - 50 * 50) / 20, within(0.01));
    }

    @Test
    void sphereIsJudgedToATenthOfAMetre() {
        assertThat(fly(Flights.scenario(FAST_PASS, PASSING, "safety.keep_out.radius=49.95 m"), PropagatorKind.FAST)
                        .failure())
                .isEmpty();
        assertThat(fly(Flights.scenario(FAST_PASS, PASSING, "safety.keep_out.radius=50.05 m"), PropagatorKind.FAST)
                        .failure())
                .isPresent();
    }

    @Test
    void aBrokenRuleGivesStatusOneWithTimeAndDistance(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("pass.yaml"), FAST_PASS);
        Cli run = Cli.run("run", file, "--set", PASSING, "--out", folder.resolve("out"), "--json");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("enters the keep-out sphere, at MET 00:01:26", "at MET 00:01:35, 50 m from");
        JsonNode summary = run.json();
        assertThat(summary.get("cause").asText()).isEqualTo("safety");
        assertThat(summary.at("/safety/closest_m").asDouble()).isCloseTo(50, within(1e-3));
        assertThat(summary.at("/safety/rules/0/status").asText()).isEqualTo("broken");
        assertThat(folder.resolve("out/events.csv")).content().contains("failure");
    }

    /** A pass at 50 m with a sigma of 10 m enters a 40 m sphere with the normal law's 15.9 %, here give or take 1.2. */
    @Test
    void samplesBreakARuleAsOftenAsTheyShould() {
        Scenario scenario = Flights.scenario(
                FAST_PASS, PASSING, "safety.keep_out.radius=40 m", "dispersions.initial_state.position.cross=10 m");
        Sampler sampler = Sampler.of(Mission.of(scenario, PropagatorKind.FAST));
        long broken = IntStream.range(0, 1000)
                .filter(index -> safety(sampler.fly(1, index)).violation().isPresent())
                .count();
        assertThat(broken).isBetween(124L, 194L);
    }

    @Test
    void ellipsoidIsClosedUntilItsEntryStep() {
        String yaml = Flights.POINT_MASS + """
                plan: [{name: Go, type: mark, at: {met: 50 min}}]
                end: {met: 70 min}
                safety: {approach_ellipsoid: {entry: Go}}
                """;
        double speed = 1.5 * N * 500;
        String coelliptic = "chaser.state.relative={position: {radial: -500 m, along: -4 km}, velocity: {along: "
                + speed + " m/s}}";
        FlightLog early = fly(Flights.scenario(yaml, coelliptic), PropagatorKind.FAST);
        assertThat(violation(early).time()).isCloseTo((4000 - 2000 * Math.sqrt(0.75)) / speed, within(2.0));
        assertThat(fly(Flights.scenario(yaml, coelliptic, "plan.Go.at.met=44 min"), PropagatorKind.FAST)
                        .failure())
                .isEmpty();
    }

    @Test
    void anApproachBesideTheAxisLeavesTheCone() {
        String rules = "safety={corridor: {from: behind, half_angle: 10 deg, radius: 1 m}}";
        String step = "type: approach, speed: 0.1 m/s, aim: {position: {along: -20 m, cross: 10 m}}";
        String start = "{position: {along: -300 m, cross: 10 m}}";
        FlightLog log = fly(ProximityTest.scenario(start, step, rules), PropagatorKind.FAST);
        assertThat(violation(log).position().along()).isCloseTo(-9 / Math.tan(Math.toRadians(10)), within(0.05));
        assertThat(fly(ProximityTest.scenario(start, step.replace("-20 m", "-52 m"), rules), PropagatorKind.FAST)
                        .failure())
                .isEmpty();
    }

    @Test
    void aFastPassThroughTheCorridorsRangeIsSeen() {
        FlightLog log = fly(
                Flights.scenario(
                        FAST_PASS, PASSING, "safety.keep_out=null", "safety.corridor={from: below, length: 51 m}"),
                PropagatorKind.FAST);
        assertThat(violation(log).range()).isCloseTo(51, within(1e-3));
    }

    /** Unstopped, a radial hop loops back to its start, while a tangential one goes on under the target. */
    @ParameterizedTest
    @CsvSource({"FAST, impulsive", "FAST, finite", "OREKIT, impulsive"})
    void aTangentialHopIsFlaggedAndItsRadialTwinIsNot(PropagatorKind propagator, String burns) {
        String rules = "safety={keep_out: {radius: 200 m}, passive: {}}";
        FlightLog radial = hop(propagator, "radial", rules, "burns=" + burns);
        assertThat(radial.failure()).isEmpty();
        assertThat(safety(radial).worstByStep().get(0).closest().range()).isCloseTo(300, within(1.5));

        FlightLog tangential = hop(propagator, "tangential", rules, "burns=" + burns);
        assertThat(tangential.failure().orElseThrow().cause()).isEqualTo(Cause.PASSIVE_SAFETY);
        assertThat(safety(tangential).drifts())
                .filteredOn(drift -> drift.delivered() == 0)
                .extracting(drift -> drift.breach().isPresent())
                .containsExactly(false, true);
    }

    /** The whole hop clears the target by over 100 m, but 1000 m in a whole number of shorter hops ends on it. */
    @Test
    void theWorstCutoffIsFound() {
        String rules = "safety={keep_out: {radius: 5 m}, passive: {duration: 4 h}}";
        assertThat(hop(PropagatorKind.FAST, "tangential", rules, "safety.passive.cut_short=[25 %, 50 %]")
                        .failure())
                .isEmpty();
        Drift worst =
                safety(hop(PropagatorKind.FAST, "tangential", rules)).drifts().get(1);
        assertThat(worst.breach()).contains(Rule.KEEP_OUT);
        assertThat(worst.delivered()).isCloseTo(1000.0 / (2 * 700), within(1e-3));
        assertThat(worst.closest().range()).isLessThan(0.1);
    }

    @Test
    void noListedCutoffOfALargeBurnIsWorseThanTheWorst() {
        String start = "{position: {radial: -20 km, along: -400 km, cross: 300 m}, velocity: {along: 34 m/s}}";
        String step = "type: dv, dv: {along: 9 m/s}";
        String rules = "safety={passive: {clearance: 1 m, duration: 8 h}}";
        String cuts = IntStream.range(1, 100).mapToObj(i -> i + " %").collect(Collectors.joining(", ", "[", "]"));
        String forces = "environment.gravity={degree: 2, order: 0}";
        Drift searched = safety(fly(ProximityTest.scenario(start, step, rules, forces), PropagatorKind.FAST))
                .worstByStep()
                .get(0);
        Drift listed = safety(fly(
                        ProximityTest.scenario(start, step, rules, forces, "safety.passive.cut_short=" + cuts),
                        PropagatorKind.FAST))
                .worstByStep()
                .get(0);
        assertThat(searched.closest().range()).isLessThan(listed.closest().range());
    }

    @Test
    void aDriftAgreesWithOrekitUnderTheFullForces() {
        Scenario scenario = ProximityTest.scenario(
                "{position: {radial: -300 m, along: -30 km}, velocity: {along: 0.5 m/s}}",
                "type: dv, dv: {along: -0.01 m/s}",
                "safety={passive: {clearance: 1 m, cut_short: none}}",
                "chaser.drag={area: 1 m2}",
                "environment=null");
        FlightLog log = fly(scenario, PropagatorKind.OREKIT);
        CriticalPoint closest = safety(log).drifts().get(1).closest();
        Trajectory chaser = log.chaser();
        assertThat(closest.time()).isGreaterThan(3 * 3600);
        assertThat(chaser.at(closest.time())
                        .position()
                        .distance(log.target().at(closest.time()).position()))
                .isCloseTo(closest.range(), within(0.1));
    }

    @Test
    void aDriftEndsAtReentry() {
        Scenario scenario = ProximityTest.scenario(
                "{position: {along: -50 km}, velocity: {along: -150 m/s}}",
                "type: dv, dv: {along: 150 m/s}",
                "safety={keep_out: {}, passive: {}}",
                "chaser.engines=null");
        FlightLog log = fly(scenario, PropagatorKind.FAST);
        Drift missed = safety(log).drifts().get(0);
        assertThat(missed.reenters()).isTrue();
        assertThat(missed.end()).isLessThan(Flights.PERIOD / 2);
    }

    @Test
    void theRulesEndAtContact() {
        Scenario scenario = ProximityTest.scenario(
                "{position: {along: 20 m}}", "type: dock", "safety={corridor: {from: ahead}}", "end={wait: 10 min}");
        assertThat(fly(scenario, PropagatorKind.FAST).failure()).isEmpty();
    }

    @Test
    void withoutRulesNothingIsAssessed() {
        assertThat(hop(PropagatorKind.FAST, "tangential").safety()).isEmpty();
    }

    @Test
    void anUnknownEntryStepIsRefused() {
        assertThatThrownBy(() -> hop(PropagatorKind.FAST, "radial", "safety={keep_out: {entry: Stpe}}"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("safety.keep_out.entry: there is no step \"Stpe\"");
    }
}
