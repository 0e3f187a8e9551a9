package org.vbar.environment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.orekit.time.AbsoluteDate;
import org.vbar.orbit.CentralBody;

/** Meeus, Astronomical Algorithms, example 53.a: the Moon on 1992 April 12 at 0 h dynamical time. */
class MoonRotationTest {
    private static final Almanac ALMANAC = Almanac.builtIn();
    private static final AbsoluteDate DATE =
            new AbsoluteDate(1992, 4, 12, ALMANAC.context().getTimeScales().getTT());
    private static final Rotation TO_FIXED = ALMANAC.rotation(CentralBody.MOON, DATE);

    @Test
    void theEarthStandsOverThePointThatTheLibrationGives() {
        assertOver(ALMANAC.companionFrom(CentralBody.MOON, DATE), -1.23, 4.20);
    }

    @Test
    void theSunStandsOverThePublishedPoint() {
        assertOver(ALMANAC.sunFrom(CentralBody.MOON, DATE), 67.89, 1.46);
    }

    @Test
    void theEquatorOfDateSharesThePoleAndHasItsNodeOnTheXAxis() {
        Rotation fromEquator =
                ALMANAC.toEme2000(FrameName.TOD, CentralBody.MOON, DATE).getRotation();
        assertThat(TO_FIXED.applyTo(fromEquator.applyTo(Vector3D.PLUS_K)).distance(Vector3D.PLUS_K))
                .isLessThan(1e-12);
        assertThat(fromEquator.applyTo(Vector3D.PLUS_I).getZ()).isCloseTo(0, within(1e-12));
        assertThat(fromEquator.applyTo(Vector3D.PLUS_J).getZ()).isPositive();
    }

    private static void assertOver(Vector3D inertial, double longitude, double latitude) {
        Vector3D fixed = TO_FIXED.applyTo(inertial);
        assertThat(Math.toDegrees(fixed.getAlpha())).isCloseTo(longitude, within(0.05));
        assertThat(Math.toDegrees(fixed.getDelta())).isCloseTo(latitude, within(0.05));
    }
}
