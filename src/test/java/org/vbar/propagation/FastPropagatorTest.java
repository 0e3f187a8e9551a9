package org.vbar.propagation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.vbar.environment.Almanac;
import org.vbar.environment.Environment;
import org.vbar.environment.Surfaces;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.propagation.fast.FastPropagator;
import org.vbar.propagation.orekit.OrekitPropagator;
import org.vbar.simulation.PropagatorKind;
import org.vbar.testing.OutsideData;

/** The truth throughout is the Orekit engine. */
class FastPropagatorTest {
    private static final double MISSION = 44 * 3600;
    private static final TestFlight ORBITER = TestFlight.ORBITER;
    private static final Propagator FAST = TestFlight.propagator(PropagatorKind.FAST, ORBITER.environment);
    private static final Propagator OREKIT = ORBITER.orekit();

    private static double gap(Trajectory one, Trajectory other, double time) {
        return one.at(time).position().distance(other.at(time).position());
    }

    /** Drag at Gemini's 161 km perigee moves it 1800 km in 44 hours, so it flies for its own mission's length. */
    @ParameterizedTest
    @EnumSource(
            names = {"EQUATORIAL", "ECCENTRIC", "STATION_ACTIVE_SUN", "RETROGRADE"},
            mode = EnumSource.Mode.EXCLUDE)
    void coastStaysWithinTwentyMetres(TestFlight flight) {
        Trajectory fast =
                TestFlight.propagator(PropagatorKind.FAST, flight.environment).coast(flight.start, flight.surfaces);
        Trajectory orekit = flight.orekit().coast(flight.start, flight.surfaces);
        assertThat(gap(fast, orekit, 1234)).isLessThan(0.1);
        assertThat(gap(fast, orekit, flight == TestFlight.GEMINI ? 6 * 3600 : MISSION))
                .isLessThan(20);
    }

    /** The chaser starts beside a target that is hours into its coast, so the two are on different steps. */
    @Test
    void relativeMotionHoldsToCentimetresOverAnOrbit() {
        for (double time : new double[] {0, 7777, 30000}) {
            assertThat(separation(FAST, time).distance(separation(OREKIT, time)))
                    .isLessThan(time == 0 ? 0.01 : 0.1);
        }
    }

    private static Vector3D separation(Propagator propagator, double time) {
        TestFlight station = TestFlight.STATION;
        Trajectory target = propagator.coast(station.start, station.surfaces);
        State there = target.at(time);
        Vector3D offset = there.frame().toInertial(new LocalVector(-100, -1000, 50));
        State chaser = new State(time, there.position().add(offset), there.velocity(), there.mass(), CentralBody.EARTH);
        return propagator
                .coast(chaser, ORBITER.surfaces)
                .at(time + 5500)
                .position()
                .subtract(target.at(time + 5500).position());
    }

    @Test
    void coastHasNoSeams() {
        Trajectory coast = FAST.coast(ORBITER.start, ORBITER.surfaces);
        State before = coast.at(0);
        for (double time = 0.25; time < 10000; time += 0.25) {
            State after = coast.at(time);
            Vector3D moved = after.position().subtract(before.position());
            assertThat(moved.distance(new Vector3D(0.125, before.velocity(), 0.125, after.velocity())))
                    .isLessThan(0.01);
            before = after;
        }
    }

    @ParameterizedTest
    @CsvSource({"240, 60, 0.001", "5000, 200, 0.01", "0.2, 86400, 20"})
    void thrustArcAgrees(double force, double duration, double metres) {
        Thrust thrust = new Thrust(force, force / 3000, new Steering.Local(new LocalVector(0, 0.8, 0.6)));
        assertThat(gap(
                        FAST.thrust(ORBITER.start, ORBITER.surfaces, thrust),
                        OREKIT.thrust(ORBITER.start, ORBITER.surfaces, thrust),
                        duration))
                .isLessThan(metres);
    }

    @Test
    void climbFromLaunchCutoffAgrees() {
        State cutoff = TestFlight.orbit(56, 229, 51.6, 58);
        Vector3D fast = FAST.coast(cutoff, ORBITER.surfaces).at(1800).velocity();
        assertThat(fast.distance(OREKIT.coast(cutoff, ORBITER.surfaces).at(1800).velocity()))
                .isLessThan(0.02);
    }

    @Test
    void stormThatBreaksTheAtmosphereModelElsewhereStillFlies() {
        Environment storm = TestFlight.weather(400, 400);
        State cutoff = TestFlight.orbit(56, 229, 51.6, 58);
        assertThat(gap(
                        TestFlight.propagator(PropagatorKind.FAST, storm).coast(cutoff, ORBITER.surfaces),
                        TestFlight.propagator(PropagatorKind.OREKIT, storm).coast(cutoff, ORBITER.surfaces),
                        1800))
                .isLessThan(1000);
    }

    @Test
    void tabulatedDensityIsCloseEverywhereAndRightOnAverage() {
        Random random = new Random(120);
        double sum = 0;
        for (int i = 0; i < 500; i++) {
            Vector3D up = i < 2
                    ? new Vector3D(0, 0, 1 - 2 * i)
                    : new Vector3D(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).normalize();
            State state = new State(
                    random.nextDouble(10000),
                    up.scalarMultiply(random.nextDouble(6540e3, 6900e3)),
                    up.orthogonal().scalarMultiply(7700),
                    TestFlight.MASS,
                    CentralBody.EARTH);
            double error = FAST.drag(state, ORBITER.surfaces).getNorm()
                            / OREKIT.drag(state, ORBITER.surfaces).getNorm()
                    - 1;
            assertThat(error).isBetween(-0.02, 0.02);
            sum += error;
        }
        assertThat(sum / 500).isBetween(-5e-4, 5e-4);
    }

    @ParameterizedTest
    @CsvSource({"2, 0", "4, 0", "3, 3", "8, 2"})
    void truncatedFieldAgrees(int degree, int order) {
        assertFieldAgrees(Almanac.builtIn(), TestFlight.gravity(degree, order));
    }

    @Test
    @Tag("external")
    void fieldFromADataFolderAgrees() {
        assertFieldAgrees(Almanac.load(OutsideData.file("orekit-data")), TestFlight.gravity(21, 21));
    }

    private static void assertFieldAgrees(Almanac almanac, Environment environment) {
        State polar = TestFlight.orbit(300, 320, 90, 0);
        assertThat(gap(
                        new FastPropagator(almanac, environment, TestFlight.EPOCH).coast(polar, Surfaces.POINT),
                        new OrekitPropagator(almanac, environment, TestFlight.EPOCH).coast(polar, Surfaces.POINT),
                        20000))
                .isLessThan(2);
    }
}
