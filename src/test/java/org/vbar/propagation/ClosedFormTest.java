package org.vbar.propagation;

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
import org.vbar.environment.Almanac;
import org.vbar.environment.Environment;
import org.vbar.environment.Surfaces;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.simulation.PropagatorKind;
import org.vbar.vehicle.RocketEngine;

/** Both engines against answers that need no integrator. */
class ClosedFormTest {
    private static final double DAY = 86400;
    private static final Steering PROGRADE = state -> state.velocity().normalize();

    /** The truth is Kepler's equation, as Orekit's KeplerianOrbit solves it. */
    @ParameterizedTest
    @EnumSource
    void pointMassFollowsKeplerBothWays(PropagatorKind kind) {
        Propagator propagator = TestFlight.propagator(kind, Environment.POINT_MASS);
        // The fast engine trades a few metres in two days for its long steps.
        double slack = kind == PropagatorKind.FAST ? 20 : 1;
        for (TestFlight flight : TestFlight.values()) {
            State start = flight.start;
            KeplerianOrbit orbit = new KeplerianOrbit(
                    new PVCoordinates(start.position(), start.velocity()),
                    Almanac.builtIn().eme2000(),
                    TestFlight.EPOCH,
                    CentralBody.EARTH.mu());
            Trajectory coast = propagator.coast(start, flight.surfaces);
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
            @ForAll PropagatorKind kind,
            @ForAll @DoubleRange(min = 200, max = 2000) double perigee,
            @ForAll @DoubleRange(min = 0, max = 30000) double rise,
            @ForAll @DoubleRange(min = 0, max = 180) double inclination,
            @ForAll @DoubleRange(min = 0, max = 360) double anomaly) {
        Propagator propagator = TestFlight.propagator(kind, TestFlight.gravity(2, 0));
        State start = TestFlight.orbit(perigee, perigee + rise, inclination, anomaly);
        State end = propagator.coast(start, Surfaces.POINT).at(20000);
        assertThat(energy(end, propagator)).isCloseTo(energy(start, propagator), withinPercentage(1e-6));
    }

    private static double energy(State state, Propagator propagator) {
        double sine = state.position().dotProduct(propagator.pole(state.time())) / state.radius();
        double flattening =
                CentralBody.EARTH.j2() * Math.pow(6378136.3 / state.radius(), 2) * (1.5 * sine * sine - 0.5);
        return state.velocity().getNormSq() / 2 - CentralBody.EARTH.mu() / state.radius() * (1 - flattening);
    }

    /** The secular rate is -3/2 n J2 (R/p)^2 cos i (Vallado, equation 9-37), about the pole of date. */
    @ParameterizedTest
    @EnumSource
    void nodeRegressesAtTheJ2Rate(PropagatorKind kind) {
        Propagator propagator = TestFlight.propagator(kind, TestFlight.gravity(2, 0));
        State start = TestFlight.orbit(400, 400, 51.6, -12);
        double time = 30 * start.period();
        State end = propagator.coast(start, Surfaces.POINT).at(time);
        Vector3D pole = propagator.pole(0);
        Vector3D first = pole.crossProduct(start.momentum()).normalize();
        Vector3D last = pole.crossProduct(end.momentum()).normalize();
        double rate = -1.5
                * start.meanMotion()
                * CentralBody.EARTH.j2()
                * Math.pow(CentralBody.EARTH.radius() / start.radius(), 2);
        assertThat(Math.asin(first.crossProduct(last).dotProduct(pole)))
                .isCloseTo(rate * Math.cos(Vector3D.angle(pole, start.momentum())) * time, withinPercentage(0.3));
    }

    /** Curtis, Orbital Mechanics for Engineering Students, example 6.15, recomputed with Vbar's constants. */
    @ParameterizedTest
    @EnumSource
    void burnAlongTheVelocityMatchesCurtis(PropagatorKind kind) {
        State start = new State(0, new Vector3D(6858e3, 0, 0), new Vector3D(0, 7710.2, 0), 2000, CentralBody.EARTH);
        State end = TestFlight.propagator(kind, Environment.POINT_MASS)
                .thrust(start, Surfaces.POINT, new Thrust(10e3, 10e3 / (300 * RocketEngine.G0), PROGRADE))
                .at(261.1127);
        assertThat(end.mass()).isCloseTo(1112.464, within(1e-3));
        assertThat(end.position().distance(new Vector3D(6551560, 2185849, 0))).isLessThan(1);
        assertThat(end.velocity().distance(new Vector3D(-2422.299, 9072.039, 0)))
                .isLessThan(1e-3);
    }

    /** A slow spiral loses circular speed at the rate that the rocket equation gives. */
    @ParameterizedTest
    @EnumSource
    void spiralFollowsTheRocketEquation(PropagatorKind kind) {
        State start = TestFlight.orbit(300, 300, 28.5, 0);
        double exhaust = 10000 * RocketEngine.G0;
        State end = TestFlight.propagator(kind, Environment.POINT_MASS)
                .thrust(start, Surfaces.POINT, new Thrust(2.5, 2.5 / exhaust, PROGRADE))
                .at(10 * DAY);
        double mass = start.mass() - 2.5 / exhaust * 10 * DAY;
        double speed = start.speed() - exhaust * Math.log(start.mass() / mass);
        assertThat(end.mass()).isCloseTo(mass, within(1e-8));
        assertThat(end.semiMajorAxis()).isCloseTo(CentralBody.EARTH.mu() / (speed * speed), withinPercentage(0.01));
    }

    @ParameterizedTest
    @EnumSource
    void shortSteeringVectorThrottlesForceAndFlow(PropagatorKind kind) {
        Propagator propagator = TestFlight.propagator(kind, Environment.DEFAULT);
        State start = TestFlight.STATION.start;
        State half = propagator
                .thrust(start, Surfaces.POINT, new Thrust(400, 0.2, new Steering.Local(new LocalVector(0, 0.5, 0))))
                .at(60);
        State full = propagator
                .thrust(start, Surfaces.POINT, new Thrust(200, 0.1, new Steering.Local(new LocalVector(0, 1, 0))))
                .at(60);
        assertThat(half.mass()).isCloseTo(994, within(1e-9));
        assertThat(half.position().distance(full.position())).isLessThan(1e-3);
    }

    /** Gauss's equation for a near-circular orbit: da/dt = 2 f / n, with f the drag along the track. */
    @ParameterizedTest
    @EnumSource
    void dragLowersTheOrbitAtGausssRate(PropagatorKind kind) {
        Propagator propagator = TestFlight.propagator(
                kind, new Environment(CentralBody.EARTH, 0, 0, Environment.DEFAULT.atmosphere(), false, false, false));
        State start = TestFlight.orbit(300, 300, 51.6, 0);
        Trajectory coast = propagator.coast(start, TestFlight.STATION.surfaces);
        double loss = 0;
        for (int time = 25; time < 5400; time += 50) {
            State state = coast.at(time);
            loss += 50
                    * propagator
                            .drag(state, TestFlight.STATION.surfaces)
                            .dotProduct(state.frame().along());
        }
        assertThat(coast.at(5400).semiMajorAxis() - start.semiMajorAxis())
                .isNegative()
                .isCloseTo(2 * loss / start.meanMotion(), withinPercentage(0.2));
    }
}
