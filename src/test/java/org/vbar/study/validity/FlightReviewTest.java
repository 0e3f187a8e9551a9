package org.vbar.study.validity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.vbar.flight.FlightRecord;
import org.vbar.relative.ModelKind;
import org.vbar.simulation.PropagatorKind;
import org.vbar.testing.Flights;

class FlightReviewTest {
    private static final String HOP = Flights.POINT_MASS
            + "plan: [{name: Hop, type: intercept, at: {met: 0 s}, aim: {position: {along: 0 m}, in: 2776.812 s}},"
            + " {name: Stop, type: match, at: {after: Hop, wait: 2776.812 s}}]\n";

    private static FlightReview review(FlightRecord flight) {
        return FlightReview.of(flight, PropagatorKind.OREKIT, Tolerance.DEFAULT, () -> {});
    }

    private static InterceptCost cost(FlightReview review, String guidance) {
        return review.intercepts().stream()
                .filter(cost -> cost.guidance().equals(guidance))
                .findFirst()
                .orElseThrow();
    }

    /** The closed form of each of the two burns is n d / 4. */
    @Test
    void nearbyHopCostsEveryModelWhatCwSays() {
        FlightReview review = review(Flights.fly(HOP, "chaser.state.relative={position: {along: -1 km}}"));
        assertThat(review.intercepts()).hasSize(5).allSatisfy(cost -> {
            assertThat(cost.burn().orElseThrow().radial()).isCloseTo(-0.28284, within(1e-3));
            assertThat(cost.total().orElseThrow()).isCloseTo(2 * 0.28284, within(5e-3));
        });
    }

    @Test
    void missIsThatOfTheMissionFlownOnThatModel() {
        String far = "chaser.state.relative={position: {along: -50 km}}";
        FlightReview review = review(Flights.fly(HOP, far));
        FlightRecord onCw = Flights.fly(HOP, far, "plan.Hop.guidance=cw");
        InterceptCost cw = cost(review, "cw");
        assertThat(cw.miss().orElseThrow().norm()).isGreaterThan(10);
        assertThat(cw.miss()
                        .orElseThrow()
                        .minus(Flights.step(onCw, "Stop").position())
                        .norm())
                .isLessThan(0.01);
        assertThat(cw.mending().orElseThrow().correction()).isGreaterThan(0.01);
        assertThat(cost(review, "numerical").mending().orElseThrow().correction())
                .isLessThan(1e-3);
    }

    @Test
    void splitOfEachLegSumsToTheErrorThatTheRunReports() {
        FlightReview review = review(Flights.fly(Flights.shipped("first-rendezvous", "burns=finite")));
        assertThat(review.legs()).anyMatch(leg -> leg.flown().powered());
        for (FlightReview.Leg leg : review.legs()) {
            for (ModelKind model : ModelKind.values()) {
                Split split =
                        leg.judgement().of(model).orElseThrow().end().split().orElseThrow();
                double sum = split.parts().values().stream()
                        .reduce((a, b) -> a.plus(b))
                        .orElseThrow()
                        .norm();
                assertThat(sum).isCloseTo(leg.flown().errors().get(model), within(1e-6));
            }
        }
    }
}
