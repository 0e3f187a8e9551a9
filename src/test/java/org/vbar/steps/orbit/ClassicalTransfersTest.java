package org.vbar.steps.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.vbar.testing.Flights.attempt;
import static org.vbar.testing.Flights.fly;
import static org.vbar.testing.Orbits.FINITE;
import static org.vbar.testing.Orbits.REAL_EARTH;
import static org.vbar.testing.Orbits.from;
import static org.vbar.testing.Orbits.inclination;
import static org.vbar.testing.Orbits.targetAt;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vbar.flight.FlightRecord;
import org.vbar.orbit.State;
import org.vbar.propagation.Apsides;
import org.vbar.simulation.Delivery;
import org.vbar.testing.Flights;

/** The figures are for the inputs of Curtis, Orbital Mechanics for Engineering Students, chapter 6, recomputed. */
class ClassicalTransfersTest {
    @Test
    void circularizesAtApogee() {
        // This ellipse dips into the Earth, so the flight starts at its apogee.
        FlightRecord flight = fly(
                from(5000, 15000, 0, "type: circularize"),
                targetAt(180),
                "chaser.state.keplerian.true_anomaly=180 deg",
                "target.state.keplerian.e=0");

        assertBurns(flight, 1509.84);
    }

    @Test
    void hohmannFromACircle() {
        FlightRecord flight = fly(from(6578, 6578, 0, "type: hohmann, aim: {radius: 42241 km}"));

        assertBurns(flight, 2455.88, 1477.20);
        assertThat(flight.last().time() / 3600).isCloseTo(5.271, within(5e-4));
    }

    @Test
    void hohmannFromAnEllipse() {
        assertBurns(fly(from(6858, 7178, 0, "type: hohmann, aim: {radius: 22378 km}")), 1722.52, 1329.68);
    }

    @Test
    void hohmannFromAHyperbolaMeetsAStationPlacedByTheLeadAngle() {
        FlightRecord flight = fly(
                from(6878, 6878, 0, "type: hohmann, aim: {radius: 6878 km}"),
                "chaser.state.keplerian=null",
                "chaser.state.cartesian={position: [11378 km, 0, 0], velocity: [0, 10 km/s, 0]}",
                targetAt(180 - 275.2));

        assertBurns(flight, 4862.18, 886.61);
        assertThat(flight.last().time()).isCloseTo(4339.5, within(0.05));
        assertThat(Math.toDegrees(flight.last().relative().position().norm() / 6878e3))
                .isLessThan(0.05);
    }

    @Test
    void bielliptic() {
        FlightRecord flight =
                fly(from(7000, 7000, 0, "type: bielliptic, via: {radius: 210000 km}, aim: {radius: 105000 km}"));

        assertBurns(flight, 2952.14, 774.96, 301.42);
        assertThat(flight.last().time()).isCloseTo(488868, within(1.0));
    }

    @Test
    void phasingOnAnEllipse() {
        FlightRecord flight = fly(from(6800, 13600, 0, "type: phasing, aim: {revs: 1}"), targetAt(90));

        assertBurns(flight, 497.02 / 2, 497.02 / 2);
        assertThat(flight.last().time()).isCloseTo(8756.3, within(0.05));
        assertThat(flight.last().relative().position().norm()).isLessThan(1);
    }

    @Test
    void geostationaryPhasing() {
        FlightRecord flight = fly(from(42164.17, 42164.17, 0, "type: phasing, aim: {revs: 3}"), targetAt(-12));

        assertThat(flight.log().totalDv()).isCloseTo(22.525, within(5e-4));
        assertThat(flight.last().time() / 3).isCloseTo(87121, within(0.5));
    }

    @Test
    void phasingCountsAnExtraLap() {
        String scenario = from(6778.137, 6778.137, 0, "type: phasing, aim: {revs: 10}");
        FlightRecord plain = fly(scenario, targetAt(30));
        FlightRecord lapped = fly(scenario, targetAt(30), "plan[0].aim.laps=-1");

        assertThat(burns(plain).get(0)).isCloseTo(21.481, within(5e-4));
        assertThat(lapped.last().time() - plain.last().time()).isCloseTo(Flights.PERIOD, within(0.01));
        assertThat(attempt(scenario, targetAt(30), "plan[0].aim.laps=1")
                        .failure()
                        .orElseThrow()
                        .reason())
                .contains("390.0 deg", "Take at least");
    }

    @Test
    void lowerOrbitCatchesUp() {
        FlightRecord flight = fly(
                from(6571, 6571, 0, "type: mark"),
                "target.state.keplerian.a=6721 km",
                "end={met: " + 2 * Math.PI * Math.sqrt(Math.pow(6721e3, 3) / 3.986e14) + " s}");

        assertThat(Math.toDegrees(flight.last().relative().position().along() / 6721e3))
                .isCloseTo(12.40, within(0.005));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 28, 177})
    void planeChangeOfThreeDegrees(double start) {
        FlightRecord flight = fly(
                from(6678, 6678, start, "type: plane_change, aim: {inclination: " + (start + 3) + " deg}"),
                "plan[0].at.met=10 min");

        assertBurns(flight, 404.48);
        assertThat(inclination(flight.last().chaser())).isCloseTo(start + 3, within(1e-6));
    }

    /** Vallado, example 6-6: from 55 to 40 deg with 45 deg of node, at 1.8 Earth radii, burns at 128.9 deg. */
    @Test
    void planeChangeOfInclinationAndNode() {
        FlightRecord flight =
                fly(from(11480.649, 11480.649, 55, "type: plane_change, aim: {inclination: 40 deg, raan: 45 deg}"));

        State end = flight.last().chaser();
        assertThat(360 * end.time() / end.period()).isCloseTo(128.904, within(1e-3));
        assertThat(inclination(end)).isCloseTo(40, within(1e-6));
        assertThat(Math.toDegrees(end.momentum().getAlpha()) + 90).isCloseTo(45, within(1e-6));
    }

    @Test
    void planeChangeAloneWaitsForTheSlowerCrossing() {
        FlightRecord flight = fly(
                from(6678, 42164, 28, "type: plane_change, aim: {inclination: 0 deg}"),
                "chaser.state.keplerian.true_anomaly=-60 deg");

        assertThat(flight.last().chaser().radius()).isCloseTo(42164e3, within(1.0));
    }

    /** The law of cosines between the apogee speed, 1607.8 m/s, and the circular, 3074.7 m/s. */
    @ParameterizedTest
    @ValueSource(strings = {"circular: true", "opposite_altitude: 35785.863 km"})
    void planeChangeCombinesWithASpeedChange(String shape) {
        FlightRecord flight = fly(
                from(6678, 42164, 28, "type: plane_change, aim: {inclination: 0 deg, " + shape + "}"),
                "plan[0].at.met=5.5 h");

        assertThat(flight.log().totalDv())
                .isCloseTo(
                        Math.sqrt(
                                1607.8 * 1607.8 + 3074.7 * 3074.7 - 2 * 1607.8 * 3074.7 * Math.cos(Math.toRadians(28))),
                        within(0.1));
        assertThat(flight.last().chaser().eccentricity()).isLessThan(1e-6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"burns=impulsive", FINITE})
    void hohmannEndsRoundUnderTheFullForces(String burns) {
        FlightRecord flight = fly(
                from(6678, 6700, 51.6, "type: hohmann, aim: {altitude: 800 km}"),
                REAL_EARTH,
                burns,
                "plan[0].at.met=20 min");

        // The flattening's ripple, J2 R^2 sin^2(i) / 2a from crest to trough, is 1.9 km here.
        Apsides after = flight.steps().get(0).apsides();
        assertThat(flight.last().chaser().altitude()).isCloseTo(800e3, within(1.0));
        assertThat(after.apogee() - after.perigee()).isCloseTo(1900, within(400.0));
    }

    /** Hohmann's formula for 100 km at this height gives 57.2 m/s. */
    @ParameterizedTest
    @ValueSource(strings = {"burns=impulsive", FINITE})
    void timedHohmannMeetsTheTarget(String burns) {
        FlightRecord flight = fly(Flights.scenario(
                from(6678, 6678, 51.6, "type: hohmann, aim: {downrange: -2 km, height: -300 m}"),
                REAL_EARTH,
                burns,
                "target.state.keplerian.a=6778 km",
                targetAt(20),
                "target.state.keplerian.i=51.6 deg"));

        assertThat(flight.last().relative().position().along()).isCloseTo(-2000, within(0.1));
        assertThat(flight.last().relative().position().radial()).isCloseTo(-300, within(0.1));
        assertThat(flight.log().totalDv()).isCloseTo(57.2, withinPercentage(5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"burns=impulsive", FINITE})
    void phasingMeetsItsAimUnderTheFullForces(String burns) {
        FlightRecord flight = fly(
                from(6778, 6778, 51.6, "type: phasing, aim: {revs: 4, downrange: -5 km}"),
                REAL_EARTH,
                burns,
                "chaser.drag={area: 10 m2, cd: 2.2}",
                targetAt(10));

        assertThat(flight.last().relative().position().along()).isCloseTo(-5000, within(1.0));
    }

    @Test
    void finitePlaneChangeMeetsItsAimUnderTheFullForces() {
        FlightRecord flight = fly(
                from(6878, 6878, 51.6, "type: plane_change, aim: {inclination: 54 deg}"),
                REAL_EARTH,
                FINITE,
                "plan[0].at.met=10 min");

        assertThat(inclination(flight.last().chaser())).isCloseTo(54, within(1e-5));
    }

    /** To leading order, the loss of a centred burn goes as the square of its length. */
    @Test
    void finiteBurnsConvergeOnTheImpulseAsThrustGrows() {
        String scenario = from(6678, 6678, 28, "type: hohmann, aim: {altitude: 2000 km}");
        double impulse = fly(scenario).log().totalDv();
        double[] losses = new double[3];
        for (int i = 0; i < losses.length; i++) {
            losses[i] = fly(
                                    scenario,
                                    FINITE,
                                    "plan[0].at.met=10 min",
                                    "chaser.engines.main.thrust=" + Math.pow(10, i) + " kN")
                            .log()
                            .totalDv()
                    - impulse;
        }

        assertThat(losses[0]).isGreaterThan(1);
        assertThat(losses[0] / losses[1]).isCloseTo(100, withinPercentage(5));
        assertThat(losses[1] / losses[2]).isCloseTo(100, withinPercentage(5));
    }

    @Test
    void anEarlierBurnIsTargetedThroughATransfer() {
        FlightRecord flight = fly(Flights.POINT_MASS + """
                plan:
                  - {name: NC, type: nc, at: {met: 0 s}, aim: {downrange: -30 km, at: There}}
                  - {name: Up, type: hohmann, at: {revs: 2}, aim: {altitude: 410 km}}
                  - {name: There, type: mark, at: {wait: 10 min}}
                """);

        assertThat(flight.last().relative().position().along()).isCloseTo(-30e3, within(1.0));
        assertThat(flight.last().relative().position().radial()).isCloseTo(10e3, within(1.0));
    }

    @Test
    void aLeadAngleThatNeverComesIsSaid() {
        FlightRecord flight =
                attempt(from(6778, 6778, 0, "type: hohmann, aim: {downrange: 0 m}, within: 1 d"), targetAt(20));

        assertThat(flight.failure().orElseThrow().reason()).contains("lead angle does not come in 24 h", "phasing");
    }

    @Test
    void aBurnTooLongToBeOneIsSaid() {
        FlightRecord flight = attempt(
                from(6678, 6678, 0, "type: hohmann, aim: {altitude: 35786 km}"),
                FINITE,
                "chaser.engines.main.thrust=100 N");

        assertThat(flight.failure().orElseThrow().reason()).contains("over half a revolution", "thrust step");
    }

    private static List<Double> burns(FlightRecord flight) {
        return flight.log().steps().get(0).deliveries().stream()
                .map(Delivery::size)
                .toList();
    }

    /** The book's mu agrees with ours to five digits. */
    private static void assertBurns(FlightRecord flight, double... expected) {
        assertThat(burns(flight).stream().mapToDouble(Double::doubleValue).toArray())
                .containsExactly(expected, within(0.01));
    }
}
