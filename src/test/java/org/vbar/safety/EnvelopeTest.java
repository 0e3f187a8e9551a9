package org.vbar.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vbar.environment.Surfaces;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.propagation.Disturbance;
import org.vbar.propagation.DisturbedPropagator;
import org.vbar.propagation.Pair;
import org.vbar.propagation.Propagator;
import org.vbar.propagation.RoughCoast;
import org.vbar.propagation.Trajectory;
import org.vbar.propagation.nearby.NearbyPropagator;
import org.vbar.relative.Axes;
import org.vbar.relative.RelativeState;
import org.vbar.scenario.Scenario;
import org.vbar.simulation.Mission;
import org.vbar.simulation.NominalWorld;
import org.vbar.simulation.PropagatorKind;
import org.vbar.testing.Flights;

/** Expected values are from the integrated drift, scanned from end to end with nothing skipped. */
class EnvelopeTest {

    private static final int TRIALS = 20;
    private static final double REVOLUTIONS = 12;
    private static final List<LocalVector> SHAPES = List.of(
            Closest.METRE, new LocalVector(1000, 2000, 1000), new LocalVector(50, Double.POSITIVE_INFINITY, 50));
    private static final Surfaces SURFACES = new Surfaces(9, 15);

    /** A target of 1000 kg, and tables about its flight. */
    private record Orbit(Propagator exact, Propagator tables, Trajectory target, double period) {

        static Orbit of(String environment, String elements) {
            Scenario scenario = Flights.scenario(
                    Flights.POINT_MASS,
                    "environment=" + environment,
                    "target.mass=1000 kg",
                    "end.met=1 s",
                    "target.state.keplerian={" + elements + ", raan: 70 deg, argp: 40 deg, true_anomaly: 10 deg}");
            Propagator exact = Mission.of(scenario, PropagatorKind.FAST).propagator();
            State start = NominalWorld.nominal(scenario, exact).target().at(0);
            double period = start.period();
            return new Orbit(
                    exact,
                    NearbyPropagator.around(
                            exact,
                            List.of(new NearbyPropagator.KnownCoast(start, SURFACES, (REVOLUTIONS + 2) * period))),
                    exact.coast(start, SURFACES),
                    period);
        }

        State chaser(double time, LocalVector position, LocalVector velocity) {
            return Axes.CURVILINEAR.chaser(target.at(time), new RelativeState(position, velocity), 1000);
        }

        /** From 3 m to 3 km. Two in three have little drift of their own, and so stay near or come back. */
        State anyChaser(Random random) {
            double size = 3 * Math.pow(1000, random.nextDouble());
            double rate = 2 * Math.PI / period;
            LocalVector position = new LocalVector(
                            random.nextGaussian(), 5 * random.nextGaussian(), random.nextGaussian())
                    .times(size);
            double along = -2 * position.radial() + size * random.nextGaussian() * Math.pow(0.1, random.nextInt(3));
            return chaser(
                    period * random.nextDouble(),
                    position,
                    new LocalVector(size * random.nextGaussian(), along, size * random.nextGaussian()).times(rate));
        }

        FreeFlight drift(State chaser, Surfaces own, Trajectory beside, boolean skipping) {
            Drifter drifter = new Drifter(exact, skipping ? tables : exact, own, time -> beside, 0);
            double seconds = REVOLUTIONS * period;
            return FreeFlight.of(
                    0,
                    drifter.release(chaser),
                    drifter.envelope(chaser, beside, chaser.time() + seconds),
                    chaser.time(),
                    seconds);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        {}                                                                       | a: 6790 km, e: 0.0005, i: 51.6 deg
        {sun: true, moon: true, solar_pressure: true}                            | a: 7080 km, e: 0.001, i: 98 deg
        {}                                                                       | a: 6720 km, e: 0, i: 180 deg
        {}                                                                       | a: 6900 km, e: 0.025, i: 28 deg
        {}                                                                       | a: 7400 km, e: 0.08, i: 63 deg
        {atmosphere: {model: none}, sun: true, moon: true, solar_pressure: true} | a: 42164 km, e: 0.0002, i: 0 deg
        {atmosphere: {model: none}, sun: true, moon: true, solar_pressure: true} | a: 90000 km, e: 0.01, i: 85 deg
        {body: moon, gravity: {degree: 8, order: 8}, earth: true}                | a: 1850 km, e: 0.005, i: 170 deg
        """)
    void driftKeepsWithinItsEnvelopeAndItsClosestApproachIsFound(String environment, String elements) {
        Orbit orbit = Orbit.of(environment, elements);
        Random random = new Random(elements.hashCode());
        int bounded = 0;

        for (int trial = 0; trial < TRIALS; trial++) {
            State chaser = orbit.anyChaser(random);
            double spread = Math.pow(0.1, random.nextInt(3));
            Surfaces own = new Surfaces(
                    SURFACES.dragArea() * Math.exp(0.4 * spread * random.nextGaussian()),
                    SURFACES.radiationArea() * Math.exp(0.4 * spread * random.nextGaussian()));
            // As an ephemeris may hold a burn of which nothing else tells.
            Trajectory target = trial % 4 > 0
                    ? orbit.target
                    : DisturbedPropagator.of(
                                    orbit.exact,
                                    List.of(new Disturbance.Kick(
                                            REVOLUTIONS * orbit.period * random.nextDouble(),
                                            new LocalVector(
                                                            random.nextGaussian(),
                                                            random.nextGaussian(),
                                                            random.nextGaussian())
                                                    .times(0.03))))
                            .coast(orbit.target.at(0), SURFACES);
            FreeFlight drift = orbit.drift(chaser, own, target, true);
            bounded += drift.envelope.reaches(drift.end) ? 1 : 0;
            assertKeepsWithinItsEnvelope(drift, random);
            FreeFlight whole = orbit.drift(chaser, own, target, false);
            for (LocalVector shape : trial % 4 > 0 ? SHAPES : List.<LocalVector>of()) {
                assertThat(drift.closest(shape).depth())
                        .as("trial %d in %s", trial, shape)
                        .isCloseTo(whole.closest(shape).depth(), within(0.01 / shape.radial()));
            }
        }

        assertThat(bounded).isGreaterThan(TRIALS / 2);
    }

    private static void assertKeepsWithinItsEnvelope(FreeFlight drift, Random random) {
        for (int look = 0; look < 200; look++) {
            double time = drift.start + (drift.end - drift.start) * Math.pow(random.nextDouble(), 2);
            double span = (drift.end - drift.start) * Math.pow(1e-4, random.nextDouble());
            double from = Math.max(drift.start, time - span * random.nextDouble());
            Extent extent = drift.envelope.between(from, Math.min(drift.end, from + span));
            LocalVector position =
                    (look % 2 == 0 ? drift.pair.straight(time) : drift.pair.curvilinear(time)).position();
            assertThat(position.radial()).isBetween(extent.lowest(), extent.highest());
            assertThat(position.along()).isBetween(extent.hindmost(), extent.foremost());
        }
    }

    /** Each chaser is put near the target some revolutions on, and so comes from far off. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "a: 6990 km, e: 0.0005, i: 51.6 deg",
                "a: 7900 km, e: 0.095, i: 110 deg",
                "a: 24400 km, e: 0.72, i: 7 deg",
                "a: 42164 km, e: 0, i: 0 deg"
            })
    void longStridesFarFromTheTargetMissNoPass(String elements) {
        Orbit orbit = Orbit.of("{atmosphere: {model: none}}", elements);
        Random random = new Random(elements.hashCode());
        for (int trial = 0; trial < 2 * TRIALS; trial++) {
            double speed = 0.01 * Math.pow(3000, random.nextDouble());
            State near = orbit.chaser(
                    orbit.period * (3 + random.nextDouble()),
                    new LocalVector(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).times(600),
                    new LocalVector(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).times(speed));
            Pair pair = new Pair(orbit.exact.coast(near, SURFACES), orbit.target);
            double end = near.time() + orbit.period * Math.pow(random.nextDouble(), 4);
            LocalVector shape = SHAPES.get(trial % SHAPES.size());
            Closest whole = new Closest(shape).scan(pair, 0, end);

            assertThat(new Closest(shape).knowing(pair, end).scan(pair, 0, end).depth())
                    .isCloseTo(whole.depth(), within(0.01 / shape.radial()));
            assertThat(Math.min(
                            end, new Closest(shape).within(0).scan(pair, 0, end).entry()))
                    .isCloseTo(Math.min(end, whole.entry()), within(1e-3));
        }
    }

    /** Above the target the chaser falls behind, until its greater drag has brought it down and back. */
    @Test
    void lateReturnByDragIsFound() {
        Orbit orbit = Orbit.of("{}", "a: 6790 km, e: 0.0005, i: 51.6 deg");
        State chaser = orbit.chaser(
                0, new LocalVector(15, -300, 0), new LocalVector(0, -1.5 * 15 * 2 * Math.PI / orbit.period, 0));
        Surfaces own = new Surfaces(1.8 * SURFACES.dragArea(), 0);
        FreeFlight drift = orbit.drift(chaser, own, orbit.target, true);
        Closest whole = orbit.drift(chaser, own, orbit.target, false).closest(Closest.METRE);

        assertThat(drift.envelope.reaches(drift.end)).isTrue();
        assertThat(whole.time()).isGreaterThan(4 * orbit.period);
        assertThat(whole.depth()).isLessThan(50);
        assertThat(drift.closest(Closest.METRE).time()).isCloseTo(whole.time(), within(1e-3));
    }

    @Test
    void driftThatLeavesForGoodIsFlownForLessThanARevolution() {
        Orbit orbit = Orbit.of("{}", "a: 6790 km, e: 0.0005, i: 51.6 deg");
        FreeFlight drift = orbit.drift(
                orbit.chaser(0, new LocalVector(-30, 0, 0), LocalVector.ZERO), SURFACES, orbit.target, true);
        DoubleSummaryStatistics read = new DoubleSummaryStatistics();
        Pair watched = new Pair(
                time -> {
                    read.accept(time);
                    return drift.pair.chaser().at(time);
                },
                orbit.target);

        assertThat(FreeFlight.of(0, watched, drift.envelope, 0, drift.end)
                        .closest(Closest.METRE)
                        .depth())
                .isCloseTo(30, within(1e-3));

        assertThat(read.getMax()).isLessThan(orbit.period);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a: 24400 km, e: 0.72, i: 7 deg",
                "a: 250000 km, e: 0, i: 28 deg",
                "a: 6560 km, e: 0, i: 51.6 deg"
            })
    void nothingIsRuledOutOnAnOrbitThatIsEccentricOrNearTheMoonOrComingDown(String elements) {
        Orbit orbit = Orbit.of("{moon: true}", elements);
        State chaser = orbit.chaser(0, new LocalVector(-30, 0, 0), LocalVector.ZERO);
        RoughCoast perfect = new RoughCoast(orbit.exact.coast(chaser, SURFACES), time -> 0);

        assertThat(Envelope.of(perfect, orbit.target, 0, orbit.period).between(0, 1))
                .isEqualTo(Extent.ANYWHERE);
        assertThat(orbit.drift(chaser, SURFACES, orbit.target, true).end)
                .isEqualTo(orbit.drift(chaser, SURFACES, orbit.target, false).end);
    }
}
