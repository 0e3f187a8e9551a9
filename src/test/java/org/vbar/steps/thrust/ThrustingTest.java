package org.vbar.steps.thrust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.vbar.testing.Flights.PERIOD;
import static org.vbar.testing.Flights.POINT_MASS;
import static org.vbar.testing.Flights.attempt;
import static org.vbar.testing.Flights.fly;
import static org.vbar.testing.Orbits.from;
import static org.vbar.testing.Orbits.inclination;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vbar.flight.FlightRecord;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.State;
import org.vbar.plan.Cause;
import org.vbar.relative.ModelKind;
import org.vbar.scenario.Scenario;
import org.vbar.simulation.FlightLog;
import org.vbar.simulation.Mission;
import org.vbar.simulation.PropagatorKind;
import org.vbar.testing.Flights;
import org.vbar.vehicle.RocketEngine;

class ThrustingTest {
    /** Curtis, Orbital Mechanics for Engineering Students, example 6.15, integrated anew with our constants. */
    @Test
    void burnAlongTheVelocityMatchesCurtis() {
        State end = fly(
                        from(6858, 6858, 0, "type: thrust, steering: velocity, duration: 261.1127 s"),
                        "chaser.mass=2000 kg",
                        "chaser.engines.main.thrust=10 kN",
                        "chaser.state.keplerian=null",
                        "chaser.state.cartesian={position: [6858 km, 0, 0], velocity: [0, 7.7102 km/s, 0]}")
                .last()
                .chaser();

        assertThat(end.mass()).isCloseTo(1112.464, within(5e-4));
        assertThat(end.position().toArray()).containsExactly(new double[] {6551560, 2185849, 0}, within(0.5));
        assertThat(end.velocity().toArray()).containsExactly(new double[] {-2422.299, 9072.039, 0}, within(5e-4));
    }

    /** The closed form of a slow spiral: the speed change is the difference of the circular speeds. */
    @Test
    void spiralToGeostationaryHeightFollowsTheClosedForm() {
        FlightLog log = log(Flights.shipped(
                "geo-spiral", "environment={gravity: {degree: 2, order: 0}, atmosphere: {model: none}}"));

        assertThat(log.end() / 86_400).isCloseTo(21.03, withinPercentage(1));
        assertThat(log.propellantUsed()).isCloseTo(46.32, withinPercentage(1));
        assertThat(log.chaser().at(log.end()).semiMajorAxis()).isCloseTo(42164e3, within(1.0));
    }

    /** Edelbaum's formula, evaluated outside this program. */
    @Test
    void edelbaumReachesTheGeostationaryOrbit() {
        FlightLog log = log(
                Flights.scenario(
                        from(
                                7000,
                                7000,
                                28.5,
                                "type: thrust, steering: edelbaum, acceleration: 3.5e-4 m/s2, aim: {radius: 42166 km, inclination: 0 deg}")));

        State end = log.chaser().at(log.end());
        assertThat(log.totalDv()).isCloseTo(5783.8, withinPercentage(0.1));
        assertThat(log.end() / 86_400).isCloseTo(191.26, withinPercentage(0.5));
        assertThat(end.semiMajorAxis()).isCloseTo(42166e3, within(1e3));
        assertThat(inclination(end)).isLessThan(0.005);
    }

    /** At one radius, Edelbaum's cost is pi/2 times that of the impulse, which is 132.9 m/s for a degree here. */
    @ParameterizedTest
    @CsvSource({
        "51, 'inclination: 52 deg', 52",
        "98, 'inclination: 97 deg', 97",
        "0, 'inclination: 1 deg', 1",
        "90, 'raan: 1 deg', 90"
    })
    void edelbaumTurnsAnyPlane(double start, String aim, double end) {
        FlightLog log = log(Flights.scenario(from(
                6878,
                6878,
                start,
                "type: thrust, steering: edelbaum, acceleration: 5 mm/s2, aim: {radius: 6878 km, " + aim + "}")));

        assertThat(log.totalDv()).isCloseTo(132.9 * Math.PI / 2, withinPercentage(2));
        assertThat(inclination(log.chaser().at(log.end()))).isCloseTo(end, within(0.001));
    }

    /** Thrust of a tenth of gravity is over within a revolution, and leaves an ellipse. */
    @Test
    void aSpiralThatEndsOffItsAimSaysSo() {
        FlightRecord flight = attempt(
                from(
                        7000,
                        7000,
                        28.5,
                        "type: thrust, steering: edelbaum, acceleration: 0.8 m/s2, aim: {radius: 12000 km, inclination: 20 deg}"));
        assertThat(flight.warnings()).anyMatch(warning -> warning.contains("the height ends swinging by"));
    }

    /** Hill's equations: a steady push f forward leaves the chaser 4 pi f / n^2 up and 1.5 f T^2 behind after T. */
    @Test
    void leakDriftsAsTheForcedLinearModelSays() {
        FlightRecord flight =
                fly(step("steering: local, direction: {along: 2}, force: 10 mN, duration: " + PERIOD + " s"));

        double f = 1e-5;
        assertThat(flight.last().relative().position().radial()).isCloseTo(f * PERIOD * PERIOD / Math.PI, within(0.05));
        assertThat(flight.last().relative().position().along()).isCloseTo(-1.5 * f * PERIOD * PERIOD, within(0.05));
        assertThat(flight.legs().get(0).errors().get(ModelKind.CW)).isLessThan(0.05);
        assertThat(flight.log().propellantUsed()).isZero();
    }

    @Test
    void inertialThrustPushesOneWay() {
        FlightRecord flight =
                fly(step("steering: inertial, direction: [0, 0, -3], force: 100 N, isp: 60 s, duration: 2 s"));

        FlightRecord.Sample end = flight.last();
        assertThat(end.chaser().velocity().subtract(end.target().velocity()).toArray())
                .containsExactly(new double[] {0, 0, -0.2}, within(1e-4));
        assertThat(flight.log().propellantUsed()).isCloseTo(200 / (60 * RocketEngine.G0), within(1e-9));
    }

    @Test
    void brakesUntilAnAltitude() {
        FlightRecord flight = fly(step("steering: anti_velocity, acceleration: 1 mm/s2, until: {altitude: 350 km}"));

        assertThat(flight.last().chaser().altitude()).isCloseTo(350e3, within(0.01));
    }

    /** With the Sun in the orbit's plane, the shadow covers asin(R / r) / pi of a revolution. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"until: {revs: 3}", "duration: 16660.872 s"})
    void thrustIsOffInTheShadow(String ending) {
        FlightRecord flight = fly(
                step("steering: velocity, force: 1 mN, sunlit_only: true, " + ending), "epoch=2026-03-20T15:00:00Z");

        assertThat(flight.last().time()).isCloseTo(3 * PERIOD, within(1.0));
        assertThat(flight.log().totalDv() / (1e-6 * 3 * PERIOD))
                .isCloseTo(1 - Math.asin(CentralBody.EARTH.radius() / 6778137) / Math.PI, within(0.002));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        steering: anti_velocity, acceleration: 5 mm/s2, until: {altitude: 900 km} | REENTRY
        steering: anti_velocity, acceleration: 5 mm/s2, until: {altitude: 900 km}, sunlit_only: true | REENTRY
        steering: velocity, force: 100 N, isp: 60 s, until: {altitude: 90000 km} | OUT_OF_PROPELLANT
        steering: local, direction: {cross: 1}, force: 1 N, until: {altitude: 900 km}, within: 5 h | NO_TRIGGER
        """)
    void thrustThatCannotEndWellIsFlownUpToItsFailure(String keys, Cause cause) {
        FlightRecord flight =
                attempt(step(keys), "chaser.propellant=50 kg", "chaser.engines={ion: {thrust: 5 N, isp: 3000 s}}");

        assertThat(flight.failure().orElseThrow().cause()).isEqualTo(cause);
        assertThat(flight.failure().orElseThrow().step()).isEqualTo("Go");
        assertThat(flight.log().totalDv()).isPositive();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        steering: velocity, duration: 1 h | needs an engine
        steering: velocity, force: 1 N | needs one of duration, until
        steering: velocity, force: 1 N, until: {} | needs a condition
        steering: local, direction: {along: 0}, force: 1 N, duration: 1 h | points nowhere
        steering: edelbaum, force: 1 N, aim: {altitude: 900 km} | needs inclination, raan or both
        """)
    void badStepsAreRefused(String keys, String complaint) {
        assertThatThrownBy(() -> Flights.scenario(step(keys))).hasMessageContaining(complaint);
    }

    private static String step(String keys) {
        return POINT_MASS + "plan: [{name: Go, type: thrust, at: {met: 0 s}, " + keys + "}]";
    }

    /** Without the samples and predictions, which a long flight spends most of its time on. */
    private static FlightLog log(Scenario scenario) {
        FlightLog log = Mission.of(scenario, PropagatorKind.OREKIT).fly();
        assertThat(log.failure()).isEmpty();
        return log;
    }
}
