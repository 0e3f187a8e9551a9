package org.vbar.study.montecarlo;

import org.hipparchus.distribution.continuous.BetaDistribution;

/** A figure with its confidence interval. Any of the three is NaN where the samples are too few to give it. */
public record Estimate(double value, double low, double high) {
    public static final double CONFIDENCE = 0.95;

    /** The chance that the truth lies beyond one end of an interval. */
    public static final double TAIL = 0.025;

    static final Estimate NONE = new Estimate(Double.NaN, Double.NaN, Double.NaN);

    /** With the interval of Clopper and Pearson (1934), which keeps its confidence however rare the event. */
    public static Estimate ofProbability(long count, long of) {
        if (of == 0) {
            return NONE;
        }
        return new Estimate(
                (double) count / of, count == 0 ? 0 : lowest(count, of), count == of ? 1 : highest(count, of));
    }

    private static double lowest(long count, long of) {
        return count == of ? Math.pow(TAIL, 1.0 / of) : beta(TAIL, count, of - count + 1);
    }

    private static double highest(long count, long of) {
        return count == 0 ? -Math.expm1(Math.log(TAIL) / of) : beta(1 - TAIL, count + 1, of - count);
    }

    private static double beta(double probability, long alpha, long beta) {
        return new BetaDistribution((double) alpha, (double) beta, 1e-15).inverseCumulativeProbability(probability);
    }
}
