package org.vbar.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vbar.plan.Cause;
import org.vbar.safety.Rule;
import org.vbar.safety.RuleVerdict;
import org.vbar.scenario.Scenario;
import org.vbar.study.montecarlo.Sampler;
import org.vbar.testing.Flights;

class ProximityScenariosTest {
    private static final String DISPERSED_DOCKING = """
            dispersions={
              initial_state: {position: {radial: 0.3 m, along: 0.3 m, cross: 0.3 m}},
              navigation: {position: {radial: 0.02 m, along: 0.02 m, cross: 0.02 m}, velocity: {along: 0.001 m/s}},
              execution: {magnitude: 3 %, pointing: 1 deg, fixed: 0.001 m/s}}""";

    private static Mission mission(Scenario scenario) {
        return Mission.of(scenario, PropagatorKind.FAST);
    }

    private static Map<Cause, Integer> failures(Scenario scenario, int samples) {
        Sampler sampler = Sampler.of(mission(scenario));
        Map<Cause, Integer> counts = new EnumMap<>(Cause.class);
        for (int index = 0; index < samples; index++) {
            sampler.fly(1, index).failure().ifPresent(one -> counts.merge(one.cause(), 1, Integer::sum));
        }
        return counts;
    }

    private static double duration(FlightLog log, String name) {
        FlownStep step = log.steps()
                .get(log.steps().stream()
                        .map(flown -> flown.step().name())
                        .toList()
                        .indexOf(name));
        return step.end() - step.time();
    }

    private static Scenario docking(String... settings) {
        return ProximityTest.scenario("{position: {along: 10 m}}", "type: dock", settings);
    }

    /** The docking time is an input, so the steps are held to their own distances and speeds. */
    @ParameterizedTest
    @ValueSource(strings = {"impulsive", "finite"})
    void discoveryDocksWithinItsCorridor(String burns) {
        FlightLog log =
                mission(Flights.shipped("sts-120-docking", "burns=" + burns)).fly();
        assertThat(log.failure()).isEmpty();
        assertThat(log.safety().orElseThrow().verdicts())
                .extracting(RuleVerdict::rule)
                .contains(Rule.CORRIDOR);
        assertThat(duration(log, "V-bar")).isCloseTo((380 - 100) / 0.2 + (100 - 80) / 0.1, within(2.0));
        assertThat(duration(log, "Dock")).isCloseTo((80 - 50) / 0.1, within(2.0));
        assertThat(log.relative(log.end()).position().along()).isCloseTo(50 * 0.3048, within(1e-3));
    }

    /** The tide, 3 n^2 |radial|, stops a climb within the range only if it is slower than 1.73 n times the range. */
    @Test
    void theCargoShipIsPassivelySafeUntilItOutrunsTheTide() {
        String brief = "safety.passive.duration=3 h";
        assertThat(mission(Flights.shipped("cargo-berthing", "burns=finite"))
                        .fly()
                        .failure())
                .isEmpty();
        Failure hasty = mission(Flights.shipped("cargo-berthing", brief, "plan.R-bar.final_speed=0.25 m/s"))
                .fly()
                .failure()
                .orElseThrow();
        assertThat(hasty.cause()).isEqualTo(Cause.PASSIVE_SAFETY);
        assertThat(hasty.step()).isEqualTo("R-bar");
    }

    @Test
    void theManualsPlanDocks() throws IOException {
        String page = Files.readString(Path.of("docs/steps.md"));
        int start = page.indexOf("plan:", page.indexOf("## Proximity operations"));
        String plan = page.substring(start, page.indexOf("```\n", start));
        Scenario scenario = Flights.scenario(Flights.POINT_MASS + plan, "chaser.state.relative.position.along=-1 km");
        FlightLog log = mission(scenario).fly();
        assertThat(log.failure()).isEmpty();
        assertThat(log.relative(log.end()).position().along()).isCloseTo(10, within(1e-6));
    }

    @Test
    void withNominalErrorsNinetyNineInAHundredDock() {
        assertThat(failures(docking(DISPERSED_DOCKING), 300).values().stream()
                        .mapToInt(Integer::intValue)
                        .sum())
                .isLessThanOrEqualTo(3);
    }

    /**
     * The last pulse leaves the chaser off by its navigation error. With 0.08 m on each lateral axis, Rayleigh's law
     * puts 46 % beyond 0.1 m.
     */
    @Test
    void largeErrorsFailByTheirOwnCauses() {
        Map<Cause, Integer> blind =
                failures(docking("dispersions={navigation: {position: {radial: 0.08 m, cross: 0.08 m}}}"), 200);
        assertThat(blind.get(Cause.LATERAL_OFFSET)).isBetween(70, 113);
        Map<Cause, Integer> rough = failures(
                docking(
                        "dispersions={execution: {fixed: 0.03 m/s, fixed_across: 0.001 m/s}}",
                        "plan.Step.interval=1 s",
                        "chaser.state.relative.position.along=1 m"),
                200);
        assertThat(rough).containsKeys(Cause.CLOSING_SPEED, Cause.LATERAL_SPEED);
    }
}
