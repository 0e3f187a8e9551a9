package org.vbar.output.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ThinningTest {
    private static final double[] TIME =
            IntStream.range(0, 400).asDoubleStream().toArray();

    private static int[] keep(double[] values, BitSet corners, int budget) {
        return Thinning.keep(TIME, new double[][] {values}, (channel, sample) -> 0.01, corners, budget);
    }

    @Test
    void aBentLineKeepsItsEndsItsBendAndItsCorners() {
        BitSet corners = new BitSet();
        corners.set(300);
        assertThat(keep(Arrays.stream(TIME).map(t -> Math.abs(t - 123)).toArray(), corners, 100))
                .containsExactly(0, 123, 300, 399);
    }

    @Test
    void everySampleOfAWaveStaysWithinTheTolerance() {
        double[] wave = Arrays.stream(TIME).map(t -> Math.sin(t / 20)).toArray();
        int[] kept = keep(wave, new BitSet(), 1000);
        assertThat(kept).hasSizeLessThan(100);
        for (int k = 1; k < kept.length; k++) {
            int from = kept[k - 1];
            double slope = (wave[kept[k]] - wave[from]) / (kept[k] - from);
            for (int i = from; i < kept[k]; i++) {
                assertThat(wave[from] + slope * (i - from)).isCloseTo(wave[i], within(0.01));
            }
        }
    }

    @Test
    void aTightBudgetGoesToTheLargestFeature() {
        double[] spikes = new double[TIME.length];
        spikes[50] = 1;
        spikes[250] = 10;
        assertThat(keep(spikes, new BitSet(), 1)).containsExactly(0, 250, 399);
    }

    @Test
    void anAngleLeavesAtOneEdgeAndComesInAtTheOther() {
        Curve curve = new Curve("angle", "height");
        curve.addAround(180, 0, 170, 0);
        curve.addAround(180, 4, -150, 8);
        Curve thin = curve.thinned(0.1, 1, 0);
        assertThat(thin.times()).containsExactly(0, 1, 1, 1, 4);
        assertThat(Arrays.toString(thin.values(0))).isEqualTo("[170.0, 180.0, NaN, -180.0, -150.0]");
        assertThat(Arrays.toString(thin.values(1))).isEqualTo("[0.0, 2.0, NaN, 2.0, 8.0]");
    }
}
