package org.vbar.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.utils.PVCoordinates;
import org.vbar.data.Almanac;
import org.vbar.orbit.Earth;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;

/** Both engines against answers that need no integrator. */
class ClosedFormTest {
    private static final double DAY = 86400;
    private static final Steering PROGRADE = state -> state.velocity().normalize();

    /** The truth is Kepler's equation, as Orekit's KeplerianOrbit solves it. */
    @ParameterizedTest
    @EnumSource
    void pointMassFollowsKeplerBothWays(EngineKind kind) {
        Dynamics engine = Flight.engine(kind, Environment.POINT_MASS);
        // The fast engine trades a few metres in two days for its long steps.
        double slack = kind == EngineKind.FAST ? 20 : 1;
        for (Flight flight : Flight.values()) {
            State start = flight.start;
            KeplerianOrbit orbit = new KeplerianOrbit(
                    new PVCoordinates(start.position(), start.velocity()),
                    Almanac.builtIn().eme2000(),
                    Flight.EPOCH,
                    Earth.MU);
            Trajectory coast = engine.coast(start, flight.body);
            for (double time : new double[] {1e-6, 17, 333, -1234, 5000, -DAY / 4, 2 * DAY}) {
                PVCoordinates truth = orbit.shiftedBy(time).getPVCoordinates();
                assertThat(coast.at(time).position().distance(truth.getPosition()))
                        .as("%s at %s s", flight, time)
                        .isLessThan(slack * (Math.abs(time) > DAY ? 0.5 : 0.02));
                assertThat(coast.at(time).velocity().distance(truth.getVelocity()))
                        .as("%s at %s s", flight, time)
                        .isLessThan(slack * (Math.abs(time) > DAY ? 5e-4 : 5e-5));
            }
        }
    }

    @Property(tries = 30, seed = "1966")
    void energyHoldsUnderJ2(
            @ForAll EngineKind kind,
            @ForAll @DoubleRange(min = 200, max = 2000) double perigee,
            @ForAll @DoubleRange(min = 0, max = 30000) double rise,
            @ForAll @DoubleRange(min = 0, max = 180) double inclination,
            @ForAll @DoubleRange(min = 0, max = 360) double anomaly) {
        Dynamics engine = Flight.engine(kind, Flight.gravity(2, 0));
        State start = Flight.orbit(perigee, perigee + rise, inclination, anomaly);
        State end = engine.coast(start, Body.POINT).at(20000);
        assertThat(energy(end, engine)).isCloseTo(energy(start, engine), withinPercentage(1e-6));
    }

    private static double energy(State state, Dynamics engine) {
        double sine = state.position().dotProduct(engine.pole(state.time())) / state.radius();
        double flattening = Earth.J2 * Math.pow(6378136.3 / state.radius(), 2) * (1.5 * sine * sine - 0.5);
        return state.velocity().getNormSq() / 2 - Earth.MU / state.radius() * (1 - flattening);
    }

    /** The secular rate is -3/2 n J2 (R/p)^2 cos i (Vallado, equation 9-37), about the pole of date. */
    @ParameterizedTest
    @EnumSource
    void nodeRegressesAtTheJ2Rate(EngineKind kind) {
        Dynamics engine = Flight.engine(kind, Flight.gravity(2, 0));
        State start = Flight.orbit(400, 400, 51.6, -12);
        double time = 30 * start.period();
        State end = engine.coast(start, Body.POINT).at(time);
        Vector3D pole = engine.pole(0);
        Vector3D first = pole.crossProduct(start.momentum()).normalize();
        Vector3D last = pole.crossProduct(end.momentum()).normalize();
        double rate = -1.5 * start.meanMotion() * Earth.J2 * Math.pow(Earth.RADIUS / start.radius(), 2);
        assertThat(Math.asin(first.crossProduct(last).dotProduct(pole)))
                .isCloseTo(rate * Math.cos(Vector3D.angle(pole, start.momentum())) * time, withinPercentage(0.3));
    }

    /** Curtis, Orbital Mechanics for Engineering Students, example 6.15, recomputed with Vbar's constants. */
    @ParameterizedTest
    @EnumSource
    void burnAlongTheVelocityMatchesCurtis(EngineKind kind) {
        State start = new State(0, new Vector3D(6858e3, 0, 0), new Vector3D(0, 7710.2, 0), 2000);
        State end = Flight.engine(kind, Environment.POINT_MASS)
                .thrust(start, Body.POINT, new Thrust(10e3, 10e3 / (300 * Earth.G0), PROGRADE))
                .at(261.1127);
        assertThat(end.mass()).isCloseTo(1112.464, within(1e-3));
        assertThat(end.position().distance(new Vector3D(6551560, 2185849, 0))).isLessThan(1);
        assertThat(end.velocity().distance(new Vector3D(-2422.299, 9072.039, 0)))
                .isLessThan(1e-3);
    }

    /** A slow spiral loses circular speed at the rate that the rocket equation gives. */
    @ParameterizedTest
    @EnumSource
    void spiralFollowsTheRocketEquation(EngineKind kind) {
        State start = Flight.orbit(300, 300, 28.5, 0);
        double exhaust = 10000 * Earth.G0;
        State end = Flight.engine(kind, Environment.POINT_MASS)
                .thrust(start, Body.POINT, new Thrust(2.5, 2.5 / exhaust, PROGRADE))
                .at(10 * DAY);
        double mass = start.mass() - 2.5 / exhaust * 10 * DAY;
        double speed = start.speed() - exhaust * Math.log(start.mass() / mass);
        assertThat(end.mass()).isCloseTo(mass, within(1e-8));
        assertThat(end.semiMajorAxis()).isCloseTo(Earth.MU / (speed * speed), withinPercentage(0.01));
    }

    @ParameterizedTest
    @EnumSource
    void shortSteeringVectorThrottlesForceAndFlow(EngineKind kind) {
        Dynamics engine = Flight.engine(kind, Environment.DEFAULT);
        State start = Flight.STATION.start;
        State half = engine.thrust(
                        start, Body.POINT, new Thrust(400, 0.2, new Steering.Local(new LocalVector(0, 0.5, 0))))
                .at(60);
        State full = engine.thrust(
                        start, Body.POINT, new Thrust(200, 0.1, new Steering.Local(new LocalVector(0, 1, 0))))
                .at(60);
        assertThat(half.mass()).isCloseTo(994, within(1e-9));
        assertThat(half.position().distance(full.position())).isLessThan(1e-3);
    }

    /** Gauss's equation for a near-circular orbit: da/dt = 2 f / n, with f the drag along the track. */
    @ParameterizedTest
    @EnumSource
    void dragLowersTheOrbitAtGausssRate(EngineKind kind) {
        Dynamics engine =
                Flight.engine(kind, new Environment(0, 0, Environment.DEFAULT.atmosphere(), false, false, false));
        State start = Flight.orbit(300, 300, 51.6, 0);
        Trajectory coast = engine.coast(start, Flight.STATION.body);
        double loss = 0;
        for (int time = 25; time < 5400; time += 50) {
            State state = coast.at(time);
            loss += 50
                    * engine.drag(state, Flight.STATION.body)
                            .dotProduct(state.frame().along());
        }
        assertThat(coast.at(5400).semiMajorAxis() - start.semiMajorAxis())
                .isNegative()
                .isCloseTo(2 * loss / start.meanMotion(), withinPercentage(0.2));
    }
}
