package org.vbar.study.validity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.vbar.flight.FlightRecord;
import org.vbar.relative.ModelKind;
import org.vbar.simulation.PropagatorKind;
import org.vbar.testing.Flights;

class FlightReviewTest {
    /** By Clohessy and Wiltshire, a kick v along the track moves a vehicle 3 v T in a revolution. */
    @Test
    void whatAnEventDoesIsNotLaidToAForceOfNature() {
        FlightRecord flight = Flights.fly(
                Flights.scenario(Flights.POINT_MASS + """
    events: [{name: Bump, type: dv, at: {met: 1 min}, dv: {along: 0.01 m/s}}]
    end: {met: %s s}
    """.formatted(60 + Flights.PERIOD)), PropagatorKind.FAST);

        FlightReview review = FlightReview.of(flight, PropagatorKind.FAST, new Tolerance.Length(1), () -> {});

        Split split = review.judgements()
                .get(0)
                .of(ModelKind.CW)
                .orElseThrow()
                .end()
                .split()
                .orElseThrow();
        assertThat(split.largest()).isEqualTo(ErrorCause.OTHER);
        assertThat(split.part(ErrorCause.OTHER).norm()).isCloseTo(0.03 * Flights.PERIOD, within(0.1));
    }

    @Test
    void aGuidedBurnIsNoInterceptToTryTheModelsOn() {
        FlightRecord flight = Flights.fly(Flights.POINT_MASS + """
plan:
  - {name: Go, type: guided, at: {met: 0 s}, aim: {position: {along: -100 m}, at: There}}
  - {name: Mend, type: intercept, at: {met: 10 min}, aim: {position: {along: -100 m}, in: 10 min}}
  - {name: There, type: mark, at: {met: 20 min}}
""");
        assertThat(InterceptCost.of(flight.log()))
                .extracting(InterceptCost::step)
                .containsOnly("Mend");
    }
}
