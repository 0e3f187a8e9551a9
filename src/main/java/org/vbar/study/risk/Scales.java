package org.vbar.study.risk;

import java.util.Arrays;
import java.util.List;

/**
 * Makes one score of a flight's several margins. Each counts in its own scatter, or the search would follow the least of them, however steady, and never meet a larger one that fails more often.
 */
public final class Scales {
    /** Of a margin that never changes. It is then far off if it is positive. */
    private static final double LEAST = 1e-12;

    private final double[] medians;
    private final double[] scatters;

    /** From plain samples. The scatter is how far the worst hundredth lies under the median. */
    Scales(List<double[]> margins) {
        medians = Hazard.none(margins.get(0).length);
        scatters = new double[medians.length];
        Arrays.setAll(scatters, part -> {
            double[] sorted = margins.stream()
                    .mapToDouble(all -> all[part])
                    .filter(Double::isFinite)
                    .sorted()
                    .toArray();
            if (sorted.length == 0) { // One that no sample has is counted in its own unit.
                return 1;
            }
            medians[part] = sorted[sorted.length / 2];
            return Math.max(LEAST, medians[part] - sorted[sorted.length / 100]);
        });
    }

    double median(int part) {
        return medians[part];
    }

    /** A flight, still without its weight. Its score is negative just where a margin is, and infinite if it has none. */
    Population.Member judge(Blend draws, double[] margins) {
        double score = Double.POSITIVE_INFINITY;
        int worst = 0;
        for (int part = 0; part < margins.length; part++) {
            if (margins[part] / scatters[part] < score) {
                score = margins[part] / scatters[part];
                worst = part;
            }
        }
        return new Population.Member(draws, least(margins), score, worst, margins[worst], 0);
    }

    /** Infinite for a flight that has none. */
    static double least(double[] margins) {
        return Arrays.stream(margins)
                .filter(margin -> !Double.isNaN(margin))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }
}
