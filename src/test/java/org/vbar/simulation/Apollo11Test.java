package org.vbar.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vbar.flight.FlightRecord;
import org.vbar.orbit.LocalVector;
import org.vbar.testing.Flights;

/** Figures from the Apollo 11 mission report, MSC-00171, table 7-V. */
class Apollo11Test {
    private static final FlightRecord FLIGHT = Flights.fly(Flights.shipped("apollo-11"));

    @ParameterizedTest
    @CsvSource({"CSI, 15.70, 1", "CDH, 6.07, 1.6", "TPI, 7.71, 1", "TPF, 9.57, 1"})
    void eachBurnIsSolvedAndNearTheRecord(String name, double recorded, double tolerance) {
        FlightRecord.StepRow burn = Flights.step(FLIGHT, name);
        assertThat(burn.solved()).isTrue();
        assertThat(burn.dv()).isCloseTo(recorded, within(tolerance));
    }

    @Test
    void theCoellipticBurnPointsUpAndBackAsFlown() {
        assertThat(Flights.step(FLIGHT, "CDH")
                        .vector()
                        .minus(new LocalVector(5.55, -2.47, 0))
                        .norm())
                .isLessThan(1.6);
    }

    /** It was planned as 15 nmi, which is no input here. */
    @Test
    void theHeightBetweenTheOrbitsIsWithinAMileOfThePlan() {
        assertThat(Flights.step(FLIGHT, "CDH").position().radial()).isCloseTo(-15 * 1852.0, within(1852.0));
    }

    @Test
    void theFastPropagatorGivesTheSameBurns() {
        FlightRecord fast = Flights.fly(FLIGHT.scenario(), PropagatorKind.FAST);
        assertThat(FLIGHT.steps())
                .allSatisfy(step -> assertThat(step.vector()
                                .minus(Flights.step(fast, step.name()).vector())
                                .norm())
                        .isLessThan(1e-3));
    }
}
