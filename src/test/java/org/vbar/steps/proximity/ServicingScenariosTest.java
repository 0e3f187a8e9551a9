package org.vbar.steps.proximity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vbar.orbit.LocalVector;
import org.vbar.plan.Cause;
import org.vbar.scenario.Scenario;
import org.vbar.simulation.Failure;
import org.vbar.simulation.FlightLog;
import org.vbar.simulation.LogEntry;
import org.vbar.simulation.Mission;
import org.vbar.simulation.PropagatorKind;
import org.vbar.study.montecarlo.Sampler;
import org.vbar.testing.Flights;

class ServicingScenariosTest {
    private static final String ELLIPSE = Flights.POINT_MASS.replace(
                    "position: {along: 0 m}", "elements: {dlambda: -20 km, dey: 100 m, dix: %s m, diy: %s m}")
            + "end: {met: 2 h}\nsafety: {separation: {radius: 50 m}}";

    private static FlightLog judged(Scenario scenario) {
        return Mission.of(scenario, PropagatorKind.FAST).fly();
    }

    /** D'Amico's closed form for the least separation of a drift-free ellipse. At 20 km, straight axes would be 30 m off. */
    @ParameterizedTest
    @CsvSource({"0, 80", "60, 80", "100, 20"})
    void theLeastSeparationIsThatOfTheElements(double dix, double diy) {
        FlightLog log = judged(Flights.scenario(ELLIPSE.formatted(dix, diy)));
        double least = Math.sqrt(2)
                * 100
                * diy
                / Math.sqrt(
                        100 * 100 + dix * dix + diy * diy + Math.hypot(dix, diy + 100) * Math.hypot(dix, diy - 100));
        assertThat(log.safety().orElseThrow().verdicts().get(0).margin()).isCloseTo(least - 50, within(0.5));
        assertThat(log.failure().map(Failure::cause))
                .isEqualTo(least < 50 ? Optional.of(Cause.SAFETY) : Optional.empty());
    }

    @Test
    void theSeparationHoldsFromTheEndOfTheStepThatSetsItUp() {
        String yaml = Flights.POINT_MASS.replace("along: 0 m", "along: -200 m") + """
        plan:
          - {name: Join, type: flyaround, kind: safety_ellipse, at: {met: 0 s}, angle: 180 deg}
          - {name: Round, type: flyaround, kind: safety_ellipse, at: {after: Join}}
        safety: {separation: {radius: 50 m, exit: Join}, passive: {duration: 2 h}}
        """;
        assertThat(judged(Flights.scenario(yaml)).failure()).isEmpty();
        assertThat(judged(Flights.scenario(yaml, "safety.separation.exit=null"))
                        .failure()
                        .orElseThrow()
                        .cause())
                .isEqualTo(Cause.SAFETY);
    }

    @Test
    void theServicerWaitsWithinItsDeadBandEightyMetresBehind() {
        assertThat(flights(Flights.shipped("geo-servicer")))
                .allSatisfy(log -> assertThat(log.relative(log.end())
                                .position()
                                .minus(new LocalVector(0, -80, 0))
                                .norm())
                        .isLessThan(4));
    }

    /** The walk is 150 m in height, less the 26.5 m by which its drift lowers it. */
    @Test
    void theInspectorWalksPastTheStageAndKeepsItsSeparation() {
        assertThat(flights(Flights.shipped("rocket-body-inspection", "safety.passive=null")))
                .allSatisfy(log -> {
                    assertThat(log.relative(log.end()).position().along()).isCloseTo(700, within(40.0));
                    assertThat(log.safety().orElseThrow().verdicts().get(0).margin())
                            .isCloseTo(150 - 26.5 - 50, within(20.0));
                });
    }

    /** The nominal flight and two samples, none of which may fail or warn. */
    private static List<FlightLog> flights(Scenario scenario) {
        Sampler sampler = Sampler.of(Mission.of(scenario, PropagatorKind.FAST));
        List<FlightLog> logs = List.of(judged(scenario), sampler.fly(1, 0), sampler.fly(1, 1));
        assertThat(logs).allSatisfy(log -> {
            assertThat(log.failure()).isEmpty();
            assertThat(log.events()).noneMatch(event -> event.kind() == LogEntry.Kind.WARNING);
        });
        return logs;
    }
}
