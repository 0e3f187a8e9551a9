package org.vbar.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.orekit.orbits.KeplerianMotionCartesianUtility;
import org.orekit.utils.PVCoordinates;

class KeplerTest {
    @Property(seed = "1")
    void ellipsesAndHyperbolasAgreeWithOrekit(
            @ForAll @DoubleRange(min = -3000, max = 3000) double radial,
            @ForAll @DoubleRange(min = 3000, max = 15000) double along,
            @ForAll @DoubleRange(min = -1e6, max = 1e6) double seconds) {
        State from = new State(5, new Vector3D(7e6, 0, 0), new Vector3D(radial, along, 500), 1, CentralBody.EARTH);
        PVCoordinates expected = KeplerianMotionCartesianUtility.predictPositionVelocity(
                seconds, from.position(), from.velocity(), CentralBody.EARTH.mu());

        State to = Kepler.propagate(from, seconds);

        assertThat(to.position().distance(expected.getPosition())).isLessThan(1e-9 * to.radius());
        assertThat(to.velocity().distance(expected.getVelocity())).isLessThan(1e-9 * to.speed());
        assertThat(to.time()).isEqualTo(5 + seconds);
    }

    /** Barker's equation: a quarter turn from perigee takes 2/3 sqrt(p^3 / mu), and ends at the radius p. */
    @Test
    void parabolaFollowsBarkersEquation() {
        double p = 14e6;
        State from = new State(
                0,
                new Vector3D(p / 2, 0, 0),
                new Vector3D(0, 2 * Math.sqrt(CentralBody.EARTH.mu() / p), 0),
                1,
                CentralBody.EARTH);

        State to = Kepler.propagate(from, 2.0 / 3 * Math.sqrt(p * p * p / CentralBody.EARTH.mu()));

        assertThat(to.position().getX()).isCloseTo(0, within(1e-6));
        assertThat(to.position().getY()).isCloseTo(p, within(1e-6));
    }
}
