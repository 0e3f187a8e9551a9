package org.vbar.steps.thrust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.vbar.testing.Flights.attempt;
import static org.vbar.testing.Flights.fly;
import static org.vbar.testing.Flights.shipped;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vbar.flight.FlightRecord;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.simulation.Delivery;
import org.vbar.simulation.PropagatorKind;
import org.vbar.testing.Flights;
import org.vbar.vehicle.Manoeuvre;

class LowThrustInterceptTest {
    private static final String SERVICER = "electric-servicer";
    private static final String MOLNIYA = """
        epoch: 2026-03-01T00:00:00Z
        environment: {gravity: {degree: 0}, atmosphere: {model: none}}
        target: {state: {keplerian: {a: 26560 km, e: 0.72, i: 63.4 deg, raan: 40 deg, argp: 270 deg, true_anomaly: 180 deg}}}
        chaser:
          mass: 500 kg
          engines: {hall: {thrust: 0.1 N, isp: 1800 s}}
          state: {keplerian: {a: 26500 km, e: 0.7205, i: 63.38 deg, raan: 40.02 deg, argp: 270 deg, true_anomaly: 179.75 deg}}
        plan:
          - {name: Close, type: intercept, at: {met: 0 s}, guidance: low_thrust, aim: {in: 4.8 d}}
        """;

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
                assertThat(acceleration.norm() * flight.log().chaser().at(time).mass())
                        .isLessThan(0.080 + 1e-12);
            }
        }
    }

    /**
     * The right values are from Gauss's equations in classical elements, linear about the mean of the two orbits, in 40 000
     * steps: the gentlest profile costs 6.478 m/s, and no profile less than 4.811 m/s.
     */
    @ParameterizedTest
    @CsvSource({
        "0.1 N, gentlest, 6.47, 6.49",
        "5 N, gentlest, 6.47, 6.49",
        "0.1 N, least_propellant, 4.81, 4.9",
        "5 N, least_propellant, 4.81, 4.9"
    })
    void joinsTwoMolniyaOrbitsAtTheLeastCost(String thrust, String objective, double least, double most) {
        FlightRecord flight = fly(
                Flights.scenario(MOLNIYA, "chaser.engines.hall.thrust=" + thrust, "plan[0].objective=" + objective),
                PropagatorKind.FAST);
        assertThat(flight.log().totalDv()).isBetween(least, most);
        assertAtTheTarget(flight);
    }

    /** Edelbaum's closed form gives 5784 m/s. Steering within each revolution saves a few per cent on that. */
    @Test
    void spiralsFromLowOrbitToAGeostationaryTarget() {
        FlightRecord flight = fly(
                Flights.scenario(
                        MOLNIYA,
                        "chaser.engines.hall.thrust=3 N",
                        "plan[0].aim.in=15 d",
                        orbit("target", 42164, 0, 0),
                        orbit("chaser", 7000, 0, 28.5)),
                PropagatorKind.FAST);
        assertThat(flight.log().totalDv()).isBetween(0.93 * 5784, 5784.0);
        assertAtTheTarget(flight);
    }

    /** Hohmann's transfer between these circles costs 53.3 m/s. The target leads by what the chaser gains in half the time. */
    @Test
    void leastPropellantIsOnOrOffAndKeepsOutOfTheShadow() {
        FlightRecord flight = fly(
                Flights.scenario(
                        MOLNIYA,
                        "chaser.engines.hall.thrust=2 N",
                        "plan[0].aim.in=1 d",
                        "plan[0].objective=least_propellant",
                        "plan[0].sunlit_only=true",
                        orbit("target", 7100, 0, 180),
                        orbit("chaser", 7000, 0, 180),
                        "target.state.keplerian.true_anomaly=56 deg"),
                PropagatorKind.FAST);
        assertThat(flight.log().totalDv()).isBetween(53.3, 1.03 * 53.3);
        assertAtTheTarget(flight);
        assertThat(flight.legs().get(0).manoeuvres()).isNotEmpty().allSatisfy(arc -> {
            for (double part = 0.1; part < 1; part += 0.1) {
                State state = flight.log().chaser().at(arc.start() + part * (arc.end() - arc.start()));
                assertThat(Delivery.OfThrust.acceleration((Manoeuvre.Arc) arc, state)
                                        .norm()
                                * state.mass())
                        .isCloseTo(2, within(1e-9));
                assertThat(flight.log().model().sunlight().margin(state)).isPositive();
            }
        });
    }

    /** Its last pulses turn as they burn, and are far shorter than an integrator's step in this orbit. */
    @ParameterizedTest
    @EnumSource(PropagatorKind.class)
    void aStrongEngineArrivesWithShortPulses(PropagatorKind propagator) {
        assertAtTheTarget(fly(
                Flights.scenario(
                        MOLNIYA,
                        "chaser.engines.hall.thrust=1000 N",
                        "plan[0].aim.in=2 h",
                        "plan[0].objective=least_propellant"),
                propagator));
    }

    /** From rest to rest in free space takes at least 4 d / t^2, here 0.04444 m/s2. */
    @Test
    void theThrustSaidToBeNeededIsTheLeastThatDoes() {
        String move = Flights.POINT_MASS
                + "plan: [{name: Go, type: intercept, at: {met: 0 s}, guidance: low_thrust, aim: {position: {cross: 10 m}, in: 30 s}}]";
        String reason = attempt(move, "plan[0].acceleration=0.044 m/s2")
                .failure()
                .orElseThrow()
                .reason();
        assertThat(Double.parseDouble(reason.replaceAll(".*which takes ([\\d.]+) mm.*", "$1")))
                .isCloseTo(44.44, withinPercentage(0.2));
        assertThat(fly(move, "plan[0].acceleration=0.045 m/s2")
                        .last()
                        .relative()
                        .position()
                        .cross())
                .isCloseTo(10, within(0.02));
    }

    @Test
    void arrivesAtALaterStepUnlessThatWaitsForTheArrival() {
        String plan = Flights.POINT_MASS + """
        plan:
          - {name: Go, type: intercept, at: {met: 0 s}, guidance: low_thrust, force: 1 N, aim: {position: {along: 200 m}, at: Stay}}
          - {name: Stay, type: hold, at: {met: 1 h}, duration: 1 min}
        """;
        assertThat(fly(plan).log().relative(3600).position().along()).isCloseTo(200, within(0.01));
        assertThat(attempt(plan, "plan[1].at={after: Go, wait: 1 h}")
                        .failure()
                        .orElseThrow()
                        .reason())
                .contains("the time of Stay depends on this transfer");
    }

    private static String orbit(String vehicle, double kilometres, double e, double degrees) {
        return "%s.state.keplerian={a: %s km, e: %s, i: %s deg, raan: 0 deg, argp: 0 deg, true_anomaly: 0 deg}"
                .formatted(vehicle, kilometres, e, degrees);
    }

    private static void assertAtTheTarget(FlightRecord flight) {
        assertThat(flight.last().relative().position().norm()).isLessThan(0.1);
        assertThat(flight.last().relative().velocity().norm()).isLessThan(1e-3);
        assertThat(flight.warnings()).isEmpty();
    }
}
