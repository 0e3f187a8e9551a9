package org.vbar.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.vbar.orbit.Lambert.Solution;

class LambertTest {
    private static final double A = 6778137;
    private static final double PERIOD = 2 * Math.PI * Math.sqrt(A * A * A / CentralBody.EARTH.mu());
    private static final Vector3D START = new Vector3D(A, 0, 0);
    private static final Vector3D QUARTER = new Vector3D(0, A, 0);

    /** Curtis, Orbital Mechanics for Engineering Students, example 5.2. */
    @Test
    void matchesCurtis() {
        Solution only = Lambert.solve(
                        CentralBody.EARTH,
                        new Vector3D(5000e3, 10000e3, 2100e3),
                        new Vector3D(-14600e3, 2500e3, 7000e3),
                        3600,
                        0,
                        Vector3D.PLUS_K)
                .get(0);

        assertThat(only.departure().toArray()).containsExactly(new double[] {-5992.5, 1925.4, 3245.6}, within(0.05));
    }

    /** The Hohmann transfer, by vis-viva. */
    @Test
    void halfATurnTakesItsPlaneFromTheNormal() {
        double low = 6678137;
        Vector3D forward = new Vector3D(0, 0.6, 0.8);

        Solution only = Lambert.solve(
                        CentralBody.EARTH,
                        new Vector3D(low, 0, 0),
                        START.negate(),
                        2746.143,
                        0,
                        START.crossProduct(forward))
                .get(0);

        assertThat(only.departure().distance(forward.scalarMultiply(Math.sqrt(CentralBody.EARTH.mu() / low))))
                .isCloseTo(28.654, within(5e-4));
        assertThat(only.arrival().distance(forward.scalarMultiply(-Math.sqrt(CentralBody.EARTH.mu() / A))))
                .isCloseTo(28.547, within(5e-4));
    }

    /** A quarter of a circle inclined at 98 degrees. */
    @Test
    void retrogradeOrbitGoesTheWayOfItsNormal() {
        Vector3D to = new Vector3D(0, -943334.345, 6712172.637);

        Solution only = Lambert.solve(CentralBody.EARTH, START, to, PERIOD / 4, 0, Vector3D.MINUS_K)
                .get(0);

        assertThat(only.departure().toArray()).containsExactly(new double[] {0, -1067.257, 7593.928}, within(1e-3));
    }

    @Test
    void oneOfTwoBranchesIsTheCircleItself() {
        List<Solution> both = Lambert.solve(CentralBody.EARTH, START, QUARTER, 1.25 * PERIOD, 1, Vector3D.PLUS_K);

        Vector3D circular = new Vector3D(0, Math.sqrt(CentralBody.EARTH.mu() / A), 0);
        assertThat(both).hasSize(2);
        assertThat(both)
                .filteredOn(s -> s.departure().distance(circular) < 1e-6)
                .hasSize(1);
        assertThat(both.get(0).departure().getNorm())
                .isLessThan(both.get(1).departure().getNorm());
    }

    @Test
    void tooLittleTimeForARevolutionIsSaid() {
        assertThatThrownBy(() -> Lambert.solve(CentralBody.EARTH, START, QUARTER, 0.3 * PERIOD, 1, Vector3D.PLUS_K))
                .isInstanceOf(NoSolutionException.class)
                .hasMessageContaining("1 whole revolution: that takes at least");
    }

    @Test
    void degenerateQuestionsAreRefusedWithTheirReason() {
        assertThatThrownBy(() -> Lambert.solve(CentralBody.EARTH, START, START, PERIOD, 1, Vector3D.PLUS_K))
                .hasMessageContaining("one direction");
        assertThatThrownBy(() -> Lambert.solve(CentralBody.EARTH, START, START.negate(), PERIOD, 0, START))
                .hasMessageContaining("plane is unknown");
        assertThatThrownBy(() -> Lambert.solve(CentralBody.EARTH, START, QUARTER, 0, 0, Vector3D.PLUS_K))
                .hasMessageContaining("time above zero");
        assertThatThrownBy(() -> Lambert.solve(CentralBody.EARTH, START, QUARTER, 1e-9, 0, Vector3D.PLUS_K))
                .hasMessageContaining("out of all proportion");
        assertThatThrownBy(() -> Lambert.solve(CentralBody.EARTH, Vector3D.ZERO, QUARTER, 60, 0, Vector3D.PLUS_K))
                .hasMessageContaining("away from the centre");
    }

    /** Ellipses of several revolutions, near-parabolas and hyperbolas, prograde and retrograde. */
    @Property(seed = "2", tries = 1000)
    void recoversTheOrbitThatMadeTheQuestion(
            @ForAll @DoubleRange(min = -2000, max = 2000) double radial,
            @ForAll @DoubleRange(min = 6000, max = 13000) double along,
            @ForAll @DoubleRange(min = 0, max = 3.14) double inclination,
            @ForAll @DoubleRange(min = 1, max = 40000) double seconds) {
        Vector3D velocity = new Vector3D(radial, along * Math.cos(inclination), along * Math.sin(inclination));
        State from = new State(0, START, velocity, 1, CentralBody.EARTH);
        State to = Kepler.propagate(from, seconds);
        int revolutions = from.isBound() ? (int) (seconds / from.period()) : 0;

        List<Solution> solutions =
                Lambert.solve(CentralBody.EARTH, START, to.position(), seconds, revolutions, from.momentum());

        assertThat(solutions).anySatisfy(solution -> {
            assertThat(solution.departure().distance(velocity)).isLessThan(1e-5);
            assertThat(solution.arrival().distance(to.velocity())).isLessThan(1e-5);
        });
        assertThat(solutions)
                .allSatisfy(solution -> assertThat(Kepler.propagate(from.withVelocity(solution.departure()), seconds)
                                .position()
                                .distance(to.position()))
                        .isLessThan(0.01));
    }
}
