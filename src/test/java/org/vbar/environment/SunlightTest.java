package org.vbar.environment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.orekit.time.AbsoluteDate;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.State;
import org.vbar.propagation.TestFlight;

class SunlightTest {
    private final Sunlight sunlight = new Sunlight(Almanac.builtIn(), CentralBody.EARTH, TestFlight.EPOCH);

    private double margin(double sunward, double aside) {
        Vector3D sun = sunlight.sun(0).normalize();
        return sunlight.margin(
                new State(0, new Vector3D(sunward, sun, aside, sun.orthogonal()), Vector3D.ZERO, 1, CentralBody.EARTH));
    }

    @Test
    void shadowIsACylinderBehindTheEarth() {
        assertThat(margin(7000e3, 0)).isPositive();
        assertThat(margin(-2 * CentralBody.EARTH.radius(), 0)).isCloseTo(-Math.PI / 6, within(1e-9));
        assertThat(margin(-3000e3, CentralBody.EARTH.radius() + 1e3)).isPositive();
        assertThat(margin(-3000e3, CentralBody.EARTH.radius() - 1e3)).isNegative();
    }

    @Test
    void sunBetweenKnotsIsTheAlmanacs() {
        AbsoluteDate date = TestFlight.EPOCH.shiftedBy(-12345.0);
        assertThat(Vector3D.angle(sunlight.sun(-12345), Almanac.builtIn().sun(date)))
                .isLessThan(1e-9);
    }
}
