package org.vbar.study.montecarlo;

import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.util.FastMath;

/** The running mean and central moments of a series, by Pebay's one-pass updates (SAND2008-6212). */
final class Moments {
    private long count;
    private double mean;
    private double second;
    private double third;
    private double fourth;

    void add(double value) {
        double n = (double) ++count;
        double share = (value - mean) / n;
        double growth = share * share * n * (n - 1);
        mean += share;
        fourth += share * share * (growth * (n * n - 3 * n + 3) + 6 * second) - 4 * share * third;
        third += share * (growth * (n - 2) - 3 * second);
        second += growth;
    }

    long count() {
        return count;
    }

    /** With Student's interval. */
    Estimate mean() {
        double half = student() * Math.sqrt(variance() / count);
        return count == 0 ? Estimate.NONE : new Estimate(mean, mean - half, mean + half);
    }

    /**
     * The interval allows for the kurtosis (Bonett, 2006). The chi-square one holds only for a normal distribution, which the size of a burn is far from.
     *
     * <p>A sample that misses a long tail has both too small a sigma and too small a kurtosis, so the upper end reaches further by a term of the next order. Its factors are fitted to give 95 % from 30 samples of the normal, half-normal, exponential, log-normal and t distributions.
     */
    Estimate sigma() {
        double sigma = Math.sqrt(variance());
        double kurtosis = second == 0 ? 1 : count * (fourth / second) / second;
        double skewness = second == 0 ? 0 : Math.sqrt(count / second) * third / second;
        double scatter = (kurtosis - (count - 3.0) / count) / (count - 1);
        double factor = FastMath.exp(student() * Math.sqrt(scatter) / 2);
        double unseenTail = FastMath.exp(Math.min(1, 3 * scatter + 12 * Math.abs(skewness) / count) / 2);
        return new Estimate(sigma, sigma / factor, sigma * factor * unseenTail);
    }

    double rootMeanSquare() {
        return Math.sqrt(second / count + mean * mean);
    }

    private double variance() {
        return count < 2 ? Double.NaN : second / (count - 1);
    }

    private double student() {
        return count < 2 ? Double.NaN : new TDistribution(count - 1.0).inverseCumulativeProbability(1 - Estimate.TAIL);
    }
}
