package org.vbar.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vbar.plan.Plan;
import org.vbar.plan.Step;
import org.vbar.plan.Trigger;
import org.vbar.simulation.Mission;
import org.vbar.simulation.PropagatorKind;
import org.vbar.steps.rendezvous.Mark;
import org.vbar.testing.Flights;
import org.vbar.vehicle.Firing;

class ScenarioTest {
    private static final Scenario SCENARIO = Flights.scenario(Flights.POINT_MASS + """
        plan:
          - {name: A, type: dv, at: {met: 1 h}, dv: {along: 1 m/s}}
          - {name: B, type: dv, at: {met: 2 h}, dv: {along: 1 m/s}}
        safety: {keep_out: {entry: B}}
        dispersions: {execution: {fixed: 1 m/s, from: {B: {fixed: 2 m/s}}}}
        """);

    private static Step mark(String name) {
        return new Step(name, "mark", new Trigger.At(0), new Mark(), Firing.IDEAL, Optional.empty());
    }

    @Test
    void errorsAndRulesFollowTheirStepsIntoAnotherPlan() {
        Plan plan = SCENARIO.plan();
        Scenario changed =
                SCENARIO.withPlan(plan.withSteps(List.of(mark("First"), plan.step(0), plan.step(1), mark("Last"))));

        assertThat(IntStream.range(0, 4)
                        .mapToObj(step ->
                                changed.dispersions().executionAt(step).fixed().sigma()))
                .containsExactly(1.0, 1.0, 2.0, 2.0);
        assertThat(changed.safety().orElseThrow().zones().get(0).entry()).isEqualTo(2);
    }

    @Test
    void aChangedStepIsFlownAndTheOldTextNoLongerStandsForTheScenario() {
        Plan plan = SCENARIO.plan();
        Scenario changed = SCENARIO.withPlan(plan.withStep(plan.step(1).withTrigger(new Trigger.At(9000))));

        assertThat(Mission.of(changed, PropagatorKind.FAST).fly().end()).isEqualTo(9000);
        assertThatThrownBy(() -> changed.source().yaml()).isInstanceOf(IllegalStateException.class);
        assertThat(SCENARIO.source().yaml()).contains("2 h");
    }

    @Test
    void aRuleCannotOutliveItsStep() {
        assertThatThrownBy(() -> SCENARIO.withPlan(SCENARIO.plan().withSteps(List.of())))
                .hasMessageContaining("no step B");
    }
}
