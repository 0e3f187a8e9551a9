package org.vbar.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.vbar.plan.Cause;
import org.vbar.safety.RuleVerdict;
import org.vbar.testing.Flights;

/** The shipped scenarios that have events. */
class EventScenariosTest {

    private static FlightLog fly(String name, String... settings) {
        return Mission.of(Flights.shipped(name, settings), PropagatorKind.FAST).fly();
    }

    @Test
    void theCargoShipsAbortIsSafeAndAvertsABreach() {
        FlightLog aborted = fly("cargo-abort");
        FlightLog unguarded = fly("cargo-abort", "contingencies=[]", "safety.passive=null");

        assertThat(aborted.failure().orElseThrow().cause()).isEqualTo(Cause.ABORTED);
        assertThat(aborted.safety().orElseThrow().verdicts()).hasSize(4).noneMatch(RuleVerdict::broken);
        assertThat(unguarded.failure().orElseThrow().cause()).isEqualTo(Cause.SAFETY);
    }

    /** The missed 0.91 m/s leaves the perigee low, and NH has to make that up. */
    @Test
    void sts120ArrivesThoughItMissesABurn() {
        FlightLog planned = fly("sts-120");
        FlightLog missed = fly("sts-120-missed-burn");

        assertThat(missed.failure()).isEmpty();
        assertThat(EventsTest.step(missed, "NC1").dv())
                .isEqualTo(EventsTest.step(planned, "NC1").dv());
        assertThat(EventsTest.step(missed, "NC3").dv()).isZero();
        assertThat(EventsTest.step(missed, "NH").dv()
                        - EventsTest.step(planned, "NH").dv())
                .isCloseTo(0.91, within(0.05));
        assertThat(missed.relative(missed.end()).position().radial()).isCloseTo(-600 * 0.3048, within(0.1));
    }

    @Test
    void theCubesatGainsOnItsLeaderAndThenStopsDrifting() {
        FlightLog log = fly("cubesat-drag");
        DoubleUnaryOperator lap =
                hours -> log.relative(3600 * hours + log.target().at(0).period())
                                .position()
                                .along()
                        - log.relative(3600 * hours).position().along();

        assertThat(log.totalDv()).isZero();
        assertThat(log.relative(log.end()).position().along()).isBetween(-20_000.0, 0.0);
        assertThat(Math.abs(lap.applyAsDouble(60))).isLessThan(0.1 * lap.applyAsDouble(23));
    }
}
