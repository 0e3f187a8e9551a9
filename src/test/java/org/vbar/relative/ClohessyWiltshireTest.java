package org.vbar.relative;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.vbar.relative.Truth.relative;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.NoSolutionException;
import org.vbar.targeting.LinearTransfer;

class ClohessyWiltshireTest {
    private static final double PERIOD = 5553.624;
    private static final ClohessyWiltshire STATION = at(6778137);
    private static final RelativeState DOCKED = relative(0, 0, 0, 0, 0, 0);

    private static ClohessyWiltshire at(double radius) {
        return new ClohessyWiltshire(Math.sqrt(CentralBody.EARTH.mu() / Math.pow(radius, 3)));
    }

    private static void assertNear(LocalVector v, double radial, double along, double cross, double tolerance) {
        assertThat(new double[] {v.radial(), v.along(), v.cross()})
                .containsExactly(new double[] {radial, along, cross}, within(tolerance));
    }

    @Test
    void hubbleDriftsAndReturnsAsInValladoExample6x14() {
        ClohessyWiltshire cw = new ClohessyWiltshire(Math.sqrt(398600 / Math.pow(6378 + 590, 3)));
        RelativeState release = relative(0, 0, 0, -0.1, -0.04, -0.02);
        assertNear(cw.propagate(release, 300).position(), -33.346, -1.473, -5.895, 1e-3);
        assertNear(cw.propagate(release, 600).position(), -70.933, 20.358, -11.170, 1e-3);
        assertNear(cw.propagate(release, 1200).position(), -143.000, 137.285, -17.767, 1e-3);
        RelativeState out = cw.propagate(release, 600);
        assertNear(
                LinearTransfer.between(cw, out, DOCKED, 300).departure().plus(out.velocity()),
                0.27419,
                0.01347,
                0.03591,
                1e-5);
        assertNear(
                LinearTransfer.between(cw, out, DOCKED, 900).departure().plus(out.velocity()),
                0.13563,
                0.07528,
                0.00819,
                1e-5);
    }

    @Test
    void eightHourRendezvousCostsWhatCurtisChapter7Gives() {
        var transfer = LinearTransfer.between(
                new ClohessyWiltshire(0.00115697), relative(20e3, 20e3, 20e3, -20, 20, -5), DOCKED, 8 * 3600);
        assertNear(transfer.departure(), 29.3575, -66.7512, 13.0297, 1e-4);
        assertNear(transfer.arrival(), 25.8208, 0.4724, 24.4930, 1e-4);
    }

    /** The closed forms are 3 v T and 4 v / n. */
    @Test
    void toolboxFliesACycloidOrAnEllipse() {
        assertNear(STATION.propagate(relative(0, 0, 0, 0, -0.1, 0), PERIOD).position(), 0, 1666.09, 0, 0.01);
        RelativeState up = relative(0, 0, 0, 0.1, 0, 0);
        assertNear(STATION.propagate(up, PERIOD / 2).position(), 0, -353.55, 0, 0.01);
        assertNear(STATION.propagate(up, PERIOD).position(), 0, 0, 0, 0.01);
    }

    /** The closed form is n d / 4. */
    @Test
    void halfOrbitHopIsTwoRadialBurns() {
        var hop = LinearTransfer.between(STATION, relative(0, -1000, 0, 0, 0, 0), DOCKED, PERIOD / 2);
        assertNear(hop.departure(), -0.28284, 0, 0, 1e-5);
        assertNear(hop.arrival(), -0.28284, 0, 0, 1e-5);
    }

    @Test
    void halfOrbitCannotRemoveACrossOffset() {
        RelativeState aside = relative(0, -1000, 100, 0, 0, 0);
        assertThatThrownBy(() -> LinearTransfer.between(STATION, aside, DOCKED, 46.28 * 60))
                .isInstanceOf(NoSolutionException.class)
                .hasMessage("no transfer exists in 46.28 min: half an orbit later the chaser is 100 m out of plane"
                        + " whatever it burns. Change the time, or add an npc step.");
        assertThat(LinearTransfer.between(STATION, aside, DOCKED, 0.499 * PERIOD)
                        .departure()
                        .norm())
                .isCloseTo(18, within(0.05));
    }

    /** The roots of 8 (1 - cos x) = 3 x sin x. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 1.40673, 2, 2.44530})
    void inPlaneSingularTimesHaveNoTransfer(double orbits) {
        RelativeState below = relative(-200, -1000, 0, 0, 0, 0);
        assertThatThrownBy(() -> LinearTransfer.between(STATION, below, DOCKED, orbits * PERIOD))
                .isInstanceOf(NoSolutionException.class)
                .hasMessageContaining("in the orbit's plane");
        assertThat(LinearTransfer.between(STATION, below, DOCKED, (orbits + 0.01) * PERIOD)
                        .total())
                .isLessThan(50);
    }

    @Test
    void wholeOrbitStillPhasesAlongTheTrack() {
        var lap = LinearTransfer.between(STATION, relative(0, -1000, 0, 0, 0, 0), DOCKED, PERIOD);
        assertNear(lap.departure(), 0, -1000 / (3 * PERIOD), 0, 1e-6);
    }

    @Test
    void veryShortTransferIsAStraightLine() {
        assertNear(
                LinearTransfer.between(STATION, relative(0, -1, 0, 0, 0, 0), DOCKED, 0.1)
                        .departure(),
                0,
                10,
                0,
                2e-3);
    }

    @Test
    void forcingTermsMatchIntegrationOfHillsEquations() {
        double n = STATION.meanMotion();
        RelativeState start = relative(30, -500, 20, 0.1, -0.2, 0.05);
        double[] expected = Truth.integrate(Six.of(start), 7000, (t, y) -> new double[] {
            y[3], y[4], y[5], 3 * n * n * y[0] + 2 * n * y[4] + 1e-4, -2 * n * y[3] - 2e-4, -n * n * y[2] + 3e-4
        });
        assertThat(Six.of(STATION.propagate(start, new LocalVector(1e-4, -2e-4, 3e-4), 7000)))
                .containsExactly(expected, within(1e-7));
    }
}
