package org.vbar.propagation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vbar.benchmark.StockOrekit;
import org.vbar.environment.Almanac;
import org.vbar.orbit.State;
import org.vbar.propagation.orekit.OrekitPropagator;

class OrekitPropagatorTest {
    private static final double TWO_DAYS = 172800;

    /** Halving the steps of an eighth-order method leaves next to none of its error. */
    @ParameterizedTest
    @EnumSource(names = {"GEMINI", "RETROGRADE", "TRANSFER", "GEOSTATIONARY", "HYPERBOLIC"})
    void integrationErrorIsUnderAMetreInTwoDays(TestFlight flight) {
        OrekitPropagator propagator = flight.orekit();
        State end = propagator.coast(flight.start, flight.surfaces).at(TWO_DAYS);
        State finer = propagator.refined(2).coast(flight.start, flight.surfaces).at(TWO_DAYS);
        assertThat(end.position().distance(finer.position())).isLessThan(1);
    }

    /** The outside truth is Orekit with its own IERS 2010 frames, its own Sun and adaptive steps. */
    @Test
    void cheaperFramesGiveStockOrekitsAnswer() {
        TestFlight flight = TestFlight.STATION;
        State stock = new StockOrekit(Almanac.builtIn(), flight.environment, TestFlight.EPOCH)
                .coast(flight.start, flight.surfaces, TWO_DAYS, 1e-5);
        State ours = flight.orekit().coast(flight.start, flight.surfaces).at(TWO_DAYS);
        assertThat(ours.position().distance(stock.position())).isLessThan(1);
    }
}
