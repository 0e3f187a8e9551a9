package org.vbar.targeting;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vbar.orbit.Axis;
import org.vbar.plan.AimQuantity;

class BurnGroupTest {
    private static final BurnGroup GROUP = Plans.groupOf(Plans.firstBurn("""
        - {name: NH, type: nh, at: {met: 0 s}, aim: {height: -1 km, at: NSR}}
        - {name: NC, type: nc, at: {met: 1 h}, aim: {downrange: -9 km, at: TPI}}
        - {name: Trim, type: nc, at: {met: 2 h}, aim: {downrange: -9 km, at: TPI}}
        - {name: Mend, type: intercept, at: {met: 3 h}, aim: {at: NSR}}
        - {name: NSR, type: nsr, at: {met: 4 h}}
        - {name: TPI, type: mark, at: {met: 5 h}}
        - {name: Late, type: nc, at: {met: 6 h}, aim: {downrange: 0 km, at: end}}
        """));

    @Test
    void aBurnBeforeAnAimJoinsAndCarriesTheHorizonOnToItsOwn() {
        assertThat(GROUP.members())
                .extracting(member -> GROUP.plan().nameOf(member.id().step()))
                .containsExactly("NH", "NC");
        assertThat(GROUP.plan().nameOf(GROUP.horizon())).isEqualTo("TPI");
        assertThat(GROUP.goals())
                .extracting(goal -> goal.aim().quantity())
                .containsExactly(AimQuantity.Position.HEIGHT, AimQuantity.Position.DOWNRANGE);
        assertThat(GROUP.unknowns()).extracting(BurnGroup.Unknown::axis).containsExactly(Axis.ALONG, Axis.ALONG);
    }

    @ParameterizedTest
    @CsvSource({"Trim, true", "Mend, true", "NSR, false", "TPI, false"})
    void onlyBurnsThatMendTheGroupsMissesAreLeftOutOfItsRehearsals(String step, boolean ignored) {
        assertThat(GROUP.ignores(GROUP.plan().indexOf(step))).isEqualTo(ignored);
    }

    @Test
    void aBurnThatAimsAtItsOwnCutoffStandsAlone() {
        BurnGroup group = Plans.groupOf(Plans.firstBurn("""
        - {name: Stop, type: match, at: {met: 0 s}}
        - {name: NC, type: nc, at: {met: 1 h}, aim: {downrange: -9 km, at: end}}
        """));
        assertThat(group.members()).hasSize(1);
        assertThat(group.looksPastItsStep()).isFalse();
    }
}
