package org.vbar.propagation.nearby;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vbar.environment.Surfaces;
import org.vbar.orbit.State;
import org.vbar.propagation.Propagator;
import org.vbar.propagation.Thrust;
import org.vbar.propagation.Trajectory;
import org.vbar.scenario.Scenario;
import org.vbar.simulation.Mission;
import org.vbar.simulation.PropagatorKind;
import org.vbar.testing.Flights;

class NearbyPropagatorTest {

    private static final double DAY = 86_400;

    /** Counts the coasts that are integrated. */
    private record Counting(Propagator inner, AtomicInteger coasts) implements Propagator {
        @Override
        public Trajectory coast(State from, Surfaces surfaces) {
            coasts.incrementAndGet();
            return inner.coast(from, surfaces);
        }

        @Override
        public Trajectory thrust(State from, Surfaces surfaces, Thrust thrust) {
            return inner.thrust(from, surfaces, thrust);
        }

        @Override
        public Vector3D drag(State state, Surfaces surfaces) {
            return inner.drag(state, surfaces);
        }

        @Override
        public Vector3D pole(double time) {
            return inner.pole(time);
        }
    }

    /** Departures from a metre to 100 km, from anywhere on the known coast. The integrator's own restart errs by metres a day. */
    @ParameterizedTest
    @CsvSource({
        "earth, 6700, 0.003, 51.6",
        "earth, 6900, 0, 180",
        "earth, 7400, 0.08, 98",
        "earth, 42164, 0, 0",
        "moon, 1850, 0.01, 178"
    })
    void itKeepsToTheIntegratedCoastOrGivesWayToIt(String body, double axis, double eccentricity, double inclination) {
        Scenario scenario = Flights.scenario("""
        epoch: 2026-03-01T00:00:00Z
        environment: {body: %s, sun: true, solar_pressure: true}
        target:
          mass: 1000 kg
          solar_pressure: {area: 5 m2}
          state: {keplerian: {a: %s km, e: %s, i: %s deg, raan: 10 deg, argp: 20 deg, true_anomaly: 30 deg}}
        chaser: {state: {relative: {position: {along: -1 km}}}}
        end: {met: 0 s}
        """.formatted(body, axis, eccentricity, inclination));
        Mission mission = Mission.of(scenario, PropagatorKind.FAST);
        Propagator exact = mission.propagator();
        Surfaces surfaces = new Surfaces(10, 7);
        State start = mission.fly().target().at(0);
        Trajectory known = exact.coast(start, surfaces);
        Counting counting = new Counting(exact, new AtomicInteger());
        Propagator nearby =
                NearbyPropagator.around(counting, List.of(new NearbyPropagator.KnownCoast(start, surfaces, DAY)));
        Random random = new Random(7);

        for (double size = 1; size < 2e5; size *= 3) {
            State beside = known.at(0.4 * DAY * random.nextDouble() + 100);
            State from = beside.moved(
                            beside.time(),
                            beside.position().add(size, direction(random)),
                            beside.velocity().add(size * beside.meanMotion(), direction(random)))
                    .withMass(1000 - size / 1000);
            Trajectory integrated = exact.coast(from, surfaces);
            if (from.semiMajorAxis() * (1 - from.eccentricity())
                    < from.body().radius() + 2 * from.body().safeAltitude()) {
                continue;
            }
            int before = counting.coasts.get();
            Trajectory read = nearby.coast(from, surfaces);
            for (double seconds = 1; seconds < 0.5 * DAY; seconds *= 2.3) {
                assertThat(read.at(from.time() + seconds)
                                .position()
                                .distance(integrated.at(from.time() + seconds).position()))
                        .as("%s m off, after %s s", size, seconds)
                        .isLessThan(0.04 + 4e-4 * seconds);
            }
            if (size < 100) {
                assertThat(counting.coasts)
                        .as("at %s m nothing is integrated", size)
                        .hasValue(before);
            }
        }
    }

    /** The known flight trims its orbit after a day, and another does so an hour sooner. */
    @Test
    void aCoastThatOutlastsItsTableGoesOnAlongTheNext() {
        Mission mission = Mission.of(
                Flights.scenario(Flights.POINT_MASS + "end: {met: 0 s}", "environment.gravity.degree=4"),
                PropagatorKind.FAST);
        Propagator exact = mission.propagator();
        State start = mission.fly().target().at(0);
        Trajectory known = exact.coast(start, Surfaces.POINT);
        Counting counting = new Counting(exact, new AtomicInteger());
        Propagator nearby = NearbyPropagator.around(
                counting,
                List.of(
                        new NearbyPropagator.KnownCoast(start, Surfaces.POINT, DAY),
                        new NearbyPropagator.KnownCoast(trimmed(known.at(DAY)), Surfaces.POINT, 2 * DAY)));
        int before = counting.coasts.get();
        State sooner = trimmed(known.at(DAY - 3600));

        Vector3D read = nearby.coast(sooner, Surfaces.POINT).at(2 * DAY).position();

        assertThat(counting.coasts).hasValue(before);
        assertThat(read.distance(exact.coast(sooner, Surfaces.POINT).at(2 * DAY).position()))
                .isLessThan(2e-4 * DAY);
    }

    private static State trimmed(State state) {
        return state.withVelocity(state.velocity().add(0.05, state.frame().cross()));
    }

    private static Vector3D direction(Random random) {
        return new Vector3D(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).normalize();
    }
}
