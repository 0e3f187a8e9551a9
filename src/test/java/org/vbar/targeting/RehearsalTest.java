package org.vbar.targeting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.vbar.orbit.LocalVector;
import org.vbar.testing.Flights;

/** By Clohessy and Wiltshire, a burn v along the track puts the chaser 4 v / n up in half a period T, and 3 v T back in a whole one. */
class RehearsalTest {
    private static final double KICK = 0.01;
    private static final String PHASING =
            "- {name: NC, type: nc, at: {met: 0 s}, aim: {downrange: -100 m, at: Back}}\n";
    private static final String BACK = "- {name: Back, type: mark, at: {met: " + 2 * Flights.PERIOD + " s}}\n";

    private static double miss(String steps) {
        BurnRequest request = Plans.firstBurn(steps);
        DraftBurns draft = DraftBurns.EMPTY.withBurn(request.id(), new LocalVector(0, KICK, 0));
        return Rehearsal.of(request, Plans.groupOf(request), draft)
                .outcomes()
                .get(0)
                .miss();
    }

    @Test
    void theMissIsThatOfTheDraftedBurnAtTheAimsStep() {
        assertThat(miss(PHASING + BACK)).isCloseTo(100 - 6 * KICK * Flights.PERIOD, within(0.01));
    }

    @Test
    void aGivenBurnOnTheWayIsFlown() {
        String undo = "- {name: Undo, type: dv, at: {met: " + Flights.PERIOD + " s}, dv: {along: -0.01 m/s}}\n";
        assertThat(miss(PHASING + undo + BACK)).isCloseTo(100 - 3 * KICK * Flights.PERIOD, within(0.01));
    }

    @Test
    void aCorrectionOnTheWayIsNotFlownSinceItWouldHideTheMiss() {
        String mend =
                "- {name: Mend, type: intercept, at: {met: 160 min}, aim: {position: {along: -100 m}, at: Back}}\n";
        assertThat(miss(PHASING + mend + BACK)).isCloseTo(100 - 6 * KICK * Flights.PERIOD, within(0.01));
    }

    @Test
    void aStepThatWaitsForAConditionComesWhenTheRehearsedChaserMeetsIt() {
        assertThat(miss("""
        - {name: NH, type: nh, at: {met: 0 s}, aim: {height: 0 m, at: Top}}
        - {name: Top, type: mark, at: {apogee: 1}}
        """)).isCloseTo(4 * KICK * Flights.PERIOD / (2 * Math.PI), within(0.01));
    }
}
