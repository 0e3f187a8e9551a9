package org.vbar.relative;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.vbar.relative.Truth.relative;

import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;

class AxesTest {
    /** NASA's and CCSDS's LVLH: z towards the Earth, y against the angular momentum. */
    @Test
    void lvlhIsForwardRightAndDown() {
        assertThat(LocalVector.fromLvlh(100, 200, 300)).isEqualTo(new LocalVector(-300, 100, -200));
    }

    @Test
    void coOrbitalChaserIsAtRestOnTheTrack() {
        State target = Truth.orbit(6778137, 0, 51.6, 0);
        State chaser = Truth.orbit(6778137, 0, 51.6, -Math.toDegrees(40e3 / 6778137));
        assertThat(Six.of(Axes.CURVILINEAR.relative(target, chaser)))
                .containsExactly(new double[] {0, -40e3, 0, 0, 0, 0}, within(1e-7));
    }

    @ParameterizedTest
    @EnumSource
    void velocityIsTheRateOfPosition(Axes axes) {
        State target = Truth.orbit(6778137, 0.3, 51.6, 70);
        RelativeState now = relative(-50e3, 900e3, 200e3, 10, -20, 30);
        State chaser = axes.chaser(target, now, 1000);
        LocalVector later = axes.relative(Truth.fly(target, 0, 0.1), Truth.fly(chaser, 0, 0.1))
                .position();
        LocalVector earlier = axes.relative(Truth.fly(target, 0, -0.1), Truth.fly(chaser, 0, -0.1))
                .position();
        assertThat(later.minus(earlier).times(5).minus(now.velocity()).norm()).isLessThan(1e-5);
    }

    @Property(seed = "2", tries = 300, edgeCases = EdgeCasesMode.NONE)
    void relativeStateSurvivesTheRoundTrip(
            @ForAll Axes axes,
            @ForAll @DoubleRange(min = 0, max = 0.9) double e,
            @ForAll @DoubleRange(min = 0, max = 180) double inclination,
            @ForAll @DoubleRange(min = 0, max = 360) double anomaly,
            @ForAll @DoubleRange(min = -1e6, max = 1e6) double radial,
            @ForAll @DoubleRange(min = -2e7, max = 2e7) double along,
            @ForAll @DoubleRange(min = -5e6, max = 5e6) double cross,
            @ForAll @DoubleRange(min = -500, max = 500) double speed) {
        State target = Truth.orbit(6778137, e, inclination, anomaly);
        RelativeState start = relative(radial, along, cross, speed, -0.3 * speed, 7 - speed);
        RelativeState back = axes.relative(target, axes.chaser(target, start, 1000));
        assertThat(back.position().minus(start.position()).norm()).isLessThan(1e-6);
        assertThat(back.velocity().minus(start.velocity()).norm()).isLessThan(1e-9);
    }
}
