package org.vbar.targeting;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** A sample's burn starts from the nominal flight's, and is solved no finer than it will be flown. */
class PrecisionTest {
    private static final String PLAN = """
        - {name: NC, type: nc, at: {met: 0 s}, aim: {downrange: -300 km, at: Back}}
        - {name: Back, type: mark, at: {met: 10 h}}
        """;

    private static double errorOfADisplacedSample(Precision precision) {
        Guidance nominal = Guidance.keepingWarmStart();
        nominal.solve(Plans.firstBurn(PLAN));
        BurnRequest sample = Plans.firstBurn(PLAN, "chaser.state.relative.position.along=-30 km");
        return Guidance.following(nominal.warmStart(), precision)
                .solve(sample)
                .minus(new Guidance().solve(sample))
                .norm();
    }

    @Test
    void exactGuidanceGivesTheSameBurnFromAnyStart() {
        assertThat(errorOfADisplacedSample(Precision.EXACT)).isLessThan(2e-6);
    }

    @Test
    void coarseGuidanceStopsEarlyButWithinWhatItWasAllowed() {
        assertThat(errorOfADisplacedSample((burn, size) -> 0.02)).isBetween(1e-5, 0.02);
    }
}
