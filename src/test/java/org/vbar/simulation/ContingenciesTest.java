package org.vbar.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.vbar.simulation.EventsTest.fly;
import static org.vbar.simulation.EventsTest.step;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vbar.navigation.Navigator;
import org.vbar.orbit.LocalVector;
import org.vbar.plan.Cause;
import org.vbar.relative.Axes;
import org.vbar.relative.RelativeState;
import org.vbar.relative.Sighting;
import org.vbar.safety.Rule;
import org.vbar.safety.RuleVerdict;
import org.vbar.storage.BadInputException;
import org.vbar.targeting.Guidance;
import org.vbar.testing.Flights;

class ContingenciesTest {
    private static final String START = "chaser.state.relative.position.along=-300 m";
    private static final String ENGINE = "chaser.engines={main: {thrust: 10 N, isp: 300 s}}";
    private static final String APPROACH = """
        plan:
          - {name: In, type: approach, at: {met: 0 s}, aim: {position: {along: -20 m}}, speed: 0.2 m/s}
          - {name: Hold, type: hold, at: {after: In}, duration: 2 min}
        contingencies:
          - name: Abort
            when: {range: 100 m}
            plan: [{name: CAM, type: dv, at: {wait: 2 s}, dv: {along: -0.4 m/s, radial: -0.3 m/s}}]
            end: {after: CAM, wait: 10 min}
        """;

    private static double firedAt(FlightLog log) {
        return log.incidents().contingencies().get(0).time();
    }

    private static double range(FlightLog log, double time) {
        return Sighting.range(log.chaser().at(time), log.target().at(time));
    }

    private static List<String> names(FlightLog log) {
        return log.steps().stream().map(step -> step.step().name()).toList();
    }

    @ParameterizedTest
    @CsvSource({"OREKIT, pulses", "FAST, pulses", "FAST, continuous"})
    void anAbortAtARangeEndsTheApproachThere(PropagatorKind kind, String control) {
        FlightLog log = fly(kind, APPROACH, START, ENGINE, "plan.In.control=" + control);

        assertThat(range(log, firedAt(log))).isCloseTo(100, within(1e-4));
        assertThat(names(log)).containsExactly("In", "CAM");
        assertThat(step(log, "CAM").time()).isCloseTo(firedAt(log) + 2, within(1e-6));
        assertThat(log.end()).isCloseTo(firedAt(log) + 602, within(1e-6));
        assertThat(log.failure().orElseThrow())
                .extracting(Failure::step, Failure::cause)
                .containsExactly("In", Cause.ABORTED);
    }

    /** At 0.01 m/s2 from rest the chaser covers 2 m in 20 s, with 0.2 m/s of its burn made. */
    @ParameterizedTest
    @EnumSource(PropagatorKind.class)
    void anAbortInMidBurnCutsTheEngine(PropagatorKind kind) {
        FlightLog log = fly(
                kind,
                APPROACH,
                START,
                ENGINE,
                "burns=finite",
                "plan=[{name: Push, type: dv, at: {met: 100 s}, dv: {along: 1 m/s}}]",
                "contingencies.Abort.when.range=298 m",
                "contingencies.Abort.plan[0].at.wait=1 min");

        assertThat(range(log, firedAt(log))).isCloseTo(298, within(1e-4));
        assertThat(firedAt(log)).isCloseTo(70, within(0.1));
        assertThat(step(log, "Push").dv()).isCloseTo(0.2, within(1e-3));
    }

    @Test
    void theRangeIsMetUnderAStuckThrusterToo() {
        FlightLog log = fly(
                APPROACH
                        + "events: [{name: Stuck, type: force, at: {range: 103 m}, force: 5 N, direction: {along: 1}, duration: 1 min}]",
                START);
        assertThat(range(log, firedAt(log))).isCloseTo(100, within(1e-4));
    }

    @Test
    void itIsJudgedOnWhatTheChaserBelieves() {
        Mission mission = Mission.of(Flights.scenario(Flights.POINT_MASS + APPROACH, START), PropagatorKind.FAST);
        Navigator threeMetresTooNear = (burn, chaser, target) -> {
            RelativeState truth = Axes.CURVILINEAR.relative(target, chaser);
            return new Navigator.Estimate(
                    Axes.CURVILINEAR.chaser(
                            target,
                            new RelativeState(truth.position().plus(new LocalVector(0, 3, 0)), truth.velocity()),
                            chaser.mass()),
                    target);
        };
        FlightLog log = mission.fly(
                NominalWorld.nominal(mission.scenario(), mission.propagator()).withNavigator(threeMetresTooNear),
                new Guidance());
        assertThat(range(log, firedAt(log))).isCloseTo(103, within(0.01));
    }

    @Test
    void oneThatIsNotArmedThenChangesNothing() {
        FlightLog log = fly(APPROACH, START, "contingencies.Abort.during={from: Hold}");
        FlightLog plain = fly(APPROACH, START, "contingencies=null");
        assertThat(log.incidents().isEmpty()).isTrue();
        assertThat(log.chaser().at(log.end())).isEqualTo(plain.chaser().at(plain.end()));
    }

    @Test
    void aBackOffResumesTheApproachAndFiresOnlyOnce() {
        FlightLog log = fly(APPROACH, START, "contingencies.Abort.then={resume: In}");
        assertThat(names(log)).containsExactly("In", "CAM", "In", "Hold");
        assertThat(log.failure()).isEmpty();
        assertThat(log.relative(log.end()).position().along()).isCloseTo(-20, within(0.01));
    }

    @Test
    void aResumedStepKeepsATimeThatIsStillToCome() {
        FlightLog log = fly(
                APPROACH, START, "contingencies.Abort.then={resume: Hold}", "plan.Hold.at={after: start, wait: 1 h}");
        assertThat(step(log, "Hold").time()).isCloseTo(3600, within(1e-5));
    }

    @Test
    void completeCountsAsASuccess() {
        FlightLog log = fly(APPROACH, START, "contingencies.Abort.then=complete");
        assertThat(log.failure()).isEmpty();
        assertThat(log.incidents().has("Abort")).isTrue();
    }

    @Test
    void aFailureIsDetectedAfterItsDelay() {
        FlightLog log = fly(
                APPROACH + "events: [{name: Bump, type: dv, at: {met: 200 s}, dv: {cross: 0.01 m/s}}]",
                START,
                "contingencies.Abort.when={event: Bump, wait: 30 s}");
        assertThat(firedAt(log)).isEqualTo(230);
    }

    /** A kick of 0.5 m/s takes the chaser 5 m off in 10 s, long before the next pulse. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "{name: Hold, type: hold, at: {met: 0 s}, duration: 10 min}",
                "{name: Wait, type: mark, at: {met: 10 min}}"
            })
    void aKickPutsTheChaserOffCourse(String step) {
        FlightLog log = fly(
                APPROACH + "events: [{name: Bump, type: dv, at: {met: 130 s}, dv: {cross: 0.5 m/s}}]",
                START,
                "plan=[" + step + "]",
                "contingencies.Abort.when={off_course: 5 m}");
        assertThat(firedAt(log)).isCloseTo(140, within(0.01));
    }

    @Test
    void aStepsFailureCanBeAnswered() {
        FlightLog log = fly(
                APPROACH,
                START,
                "plan=[{name: Never, type: mark, at: {range: 10 km, within: 1 h}}]",
                "contingencies.Abort.when={failure: no_trigger}",
                "contingencies.Abort.then=complete");
        assertThat(log.failure()).isEmpty();
        assertThat(names(log)).containsExactly("CAM");
    }

    @Test
    void aBreachCanEndTheFlightWhichIsThenAnAbortThatWasNotSafe() {
        FlightLog log = fly(
                APPROACH + "safety: {keep_out: {radius: 150 m}}", START, "contingencies.Abort.when={breach: keep_out}");
        assertThat(range(log, firedAt(log))).isCloseTo(150, within(1e-3));
        assertThat(log.failure().orElseThrow().cause()).isEqualTo(Cause.ABORTED);
        assertThat(log.safety().orElseThrow().violation().orElseThrow().rule()).isEqualTo(Rule.KEEP_OUT);
    }

    /** From rest behind the target, a radial kick v closes 4 v / n in half a revolution if it is downward. */
    @ParameterizedTest
    @CsvSource({"-0.085, true", "0.085, false"})
    void anAbortLiftsTheCorridorAndItsDriftIsJudged(double radial, boolean unsafe) {
        FlightLog log = fly(
                APPROACH
                        + "safety: {corridor: {from: behind, length: 400 m}, passive: {duration: 2 h, clearance: 50 m}}",
                START,
                "plan=[{name: Hold, type: hold, at: {met: 0 s}, duration: 10 min}]",
                "contingencies.Abort.when={wait: 1 min}",
                "contingencies.Abort.plan[0].dv={radial: " + radial + " m/s}",
                "contingencies.Abort.end.wait=20 min");
        assertThat(log.safety().orElseThrow().verdicts())
                .extracting(RuleVerdict::rule, RuleVerdict::broken)
                .containsExactly(tuple(Rule.CORRIDOR, false), tuple(Rule.PASSIVE, unsafe));
    }

    @ParameterizedTest
    @CsvSource({"-150, false", "-50, true"})
    void aZoneClosesAgainAfterItsExitStep(int retreat, boolean broken) {
        FlightLog log = fly(
                APPROACH + "safety: {keep_out: {radius: 100 m, entry: In, exit: Hold}}",
                START,
                "contingencies=null",
                "plan.Hold={name: Hold, type: approach, at: {after: In}, aim: {position: {along: " + retreat
                        + " m}}, speed: 0.2 m/s}");
        assertThat(log.failure().map(Failure::cause)).isEqualTo(broken ? Optional.of(Cause.SAFETY) : Optional.empty());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        events: [{name: E, type: burn_failure, step: Inn, delivers: 0 %}]; events[0].step: there is no step "Inn". Did you mean "In"?
        events: [{name: E, type: engine_failure, engine: oms, at: {met: 1 s}}]; events[0].engine: there is no engine "oms"
        events: [{name: E, type: sensor_outage, sensor: lidar, at: {met: 1 s}}]; events[0].sensor: there is no sensor "lidar"
        events: [{name: E, type: dv, dv: {}, at: {after: Out}}]; events[0].at.after: there is no step "Out"
        events: [{name: E, type: drag_area, area: 1 m2, at: {met: 1 s}}]; the chaser has no drag to change
        '  - {name: B, when: {range: 1 m}, during: {from: Hold, until: In}}'; can never be armed: In ends before Hold starts
        '  - {name: B, when: {range: 1 m}, during: {from: Own}, plan: [{name: Own, type: mark, at: {}}]}'; can never be armed: Own is flown only after it has fired
        '  - {name: B, when: {event: Leak}}'; when.event: there is no event "Leak"
        '  - {name: B, when: {breach: corridor}}'; can never fire: safety has no corridor
        '  - {name: B, when: {range: 1 m}, plan: [{name: Own, type: mark, at: {}}], then: {resume: Own}}'; resumes into a loop that never ends (B, then B)
        '  - {name: B, when: {range: 1 m}, plan: [{name: CAM, type: mark, at: {}}]}'; "CAM" is already the name of a step
        """)
    void whatCannotWorkIsRefusedWithItsLine(String line, String cause) {
        String yaml = Flights.POINT_MASS + APPROACH + line;
        assertThatThrownBy(() -> Flights.scenario(yaml))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("test.yaml:" + yaml.lines().count() + ": ")
                .hasMessageContaining(cause);
    }
}
