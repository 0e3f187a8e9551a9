package org.vbar.steps.thrust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.vbar.testing.Flights.attempt;
import static org.vbar.testing.Flights.fly;
import static org.vbar.testing.Flights.shipped;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vbar.flight.FlightRecord;
import org.vbar.orbit.LocalVector;
import org.vbar.simulation.Delivery;
import org.vbar.simulation.PropagatorKind;
import org.vbar.testing.Flights;
import org.vbar.vehicle.Manoeuvre;

class LowThrustInterceptTest {
    private static final String SERVICER = "electric-servicer";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "plan[0].aim.in=6 h",
                "target.state.keplerian={a: 9000 km, e: 0.25, i: 63 deg, raan: 0 deg, argp: 10 deg, true_anomaly: 0 deg}",
                "chaser.state.relative={position: {radial: -1 km, along: -30 km, cross: 1 km}, velocity: {along: 1.66 m/s}}"
            })
    void servicerArrivesUnderTheFullForces(String setting) {
        assertArrivesWithinTheLimit(fly(shipped(SERVICER, setting)));
    }

    @Test
    void theTimeAdvisedForAWeakEngineIsEnoughAndNotMuchMore() {
        String reason = attempt(shipped(SERVICER, "plan[0].aim.in=1 h"), PropagatorKind.OREKIT)
                .failure()
                .orElseThrow()
                .reason();
        assertThat(reason).contains("too weak: 0.2 mm/s2 does not reach the aim in 60 min");
        double minutes = Double.parseDouble(reason.replaceAll(".*Allow ([\\d.]+) min.*", "$1"));

        assertArrivesWithinTheLimit(fly(shipped(SERVICER, "plan[0].aim.in=" + minutes + " min")));
        assertThat(attempt(shipped(SERVICER, "plan[0].aim.in=" + 0.9 * minutes + " min"), PropagatorKind.OREKIT)
                        .failure())
                .isPresent();
    }

    /** Plain linearization about the target would push a sixth of a turn out of phase here. */
    @Test
    void arrivesFromThousandsOfKilometresBehind() {
        assertArrivesWithinTheLimit(
                fly(
                        shipped(
                                SERVICER,
                                "environment={gravity: {degree: 2, order: 0}, atmosphere: {model: none}}",
                                "plan[0].aim.in=3 d",
                                "chaser.state.relative={position: {radial: -10 km, along: -7000 km, cross: 2 km}, velocity: {along: 16.6 m/s}}")));
    }

    /** Too brief for the orbit to matter, the gentlest move from rest to rest costs 3 d / t. */
    @Test
    void aBriefMoveCostsWhatItWouldInFreeSpace() {
        FlightRecord flight = fly(Flights.POINT_MASS + """
                plan:
                  - {name: Go, type: intercept, at: {met: 0 s}, guidance: low_thrust, acceleration: 1 m/s2,
                     aim: {position: {cross: 10 m}, in: 30 s}}
                """);

        assertThat(flight.log().totalDv()).isCloseTo(1, withinPercentage(0.1));
    }

    @Test
    void arrivesMoving() {
        FlightRecord flight = fly(Flights.POINT_MASS + """
                plan:
                  - {name: Go, type: intercept, at: {met: 0 s}, guidance: low_thrust, force: 1 N,
                     aim: {position: {radial: -500 m}, velocity: {along: 0.85 m/s}, in: 2 h}}
                """);

        assertThat(flight.last()
                        .relative()
                        .position()
                        .minus(new LocalVector(-500, 0, 0))
                        .norm())
                .isLessThan(0.01);
        assertThat(flight.last()
                        .relative()
                        .velocity()
                        .minus(new LocalVector(0, 0.85, 0))
                        .norm())
                .isLessThan(1e-4);
    }

    private static void assertArrivesWithinTheLimit(FlightRecord flight) {
        assertThat(flight.last()
                        .relative()
                        .position()
                        .minus(new LocalVector(0, -100, 0))
                        .norm())
                .isLessThan(1);
        assertThat(flight.last().relative().velocity().norm()).isLessThan(1e-3);
        assertThat(flight.warnings()).isEmpty();
        for (Manoeuvre manoeuvre : flight.legs().get(0).manoeuvres()) {
            for (double time = manoeuvre.start(); time < manoeuvre.end(); time += 30) {
                LocalVector acceleration = Delivery.OfThrust.acceleration(
                        (Manoeuvre.Arc) manoeuvre, flight.log().chaser().at(time));
                assertThat(acceleration.norm()).isLessThanOrEqualTo(2e-4);
            }
        }
    }
}
