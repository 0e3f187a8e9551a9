package org.vbar.study.montecarlo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.distribution.RealDistribution;
import org.hipparchus.distribution.continuous.ExponentialDistribution;
import org.hipparchus.distribution.continuous.GumbelDistribution;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.distribution.continuous.WeibullDistribution;
import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** How often each interval holds the truth. With 2000 trials, a share of 95 % is measured to 0.5 %. */
class CoverageTest {
    private static final int TRIALS = 2000;

    /** The last two had no part in fitting the sigma's interval. */
    static Stream<RealDistribution> distributions() {
        return Stream.of(
                new NormalDistribution(),
                new ExponentialDistribution(1),
                new WeibullDistribution(1.3, 1),
                new GumbelDistribution(0, 1));
    }

    private static double coverage(int trials, Supplier<Estimate> trial, double truth) {
        // An end that the samples are too few to give is open.
        return Stream.generate(trial)
                        .limit(trials)
                        .filter(one -> !(one.low() > truth) && !(one.high() < truth))
                        .count()
                / (double) trials;
    }

    private static Supplier<Moments> samples(RealDistribution distribution, int count) {
        Random random = new Random(count);
        double[] pool = IntStream.range(0, 50_000)
                .mapToDouble(i -> distribution.inverseCumulativeProbability((i + 0.5) / 50_000))
                .toArray();
        return () -> {
            Moments moments = new Moments();
            random.ints(count, 0, pool.length).forEach(i -> moments.add(pool[i]));
            return moments;
        };
    }

    @ParameterizedTest
    @MethodSource("distributions")
    void ofTheMeanAndTheSigma(RealDistribution distribution) {
        for (int count : new int[] {30, 300}) {
            Supplier<Moments> samples = samples(distribution, count);
            assertThat(coverage(TRIALS, () -> samples.get().sigma(), Math.sqrt(distribution.getNumericalVariance())))
                    .as("sigma of %d", count)
                    .isBetween(0.935, 0.985);
            assertThat(coverage(TRIALS, () -> samples.get().mean(), distribution.getNumericalMean()))
                    .as("mean of %d", count)
                    .isBetween(count == 30 ? 0.91 : 0.935, 0.965);
        }
    }

    @Test
    void ofEachPercentile() {
        Random random = new Random(2);
        Column column = new Column("x_m", "X", Column.Kind.LENGTH);
        for (int count : new int[] {30, 400}) {
            List<Distribution> trials = Stream.generate(
                            () -> random.doubles(count).map(u -> -Math.log(u)).toArray())
                    .limit(300)
                    .map(values -> Distribution.of(
                            column, 0, reader -> Arrays.stream(values).forEach(reader)))
                    .toList();
            for (double percent : Distribution.PERCENTS) {
                Iterator<Distribution> each = trials.iterator();
                assertThat(coverage(trials.size(), () -> each.next().percentile(percent), -Math.log1p(-percent / 100)))
                        .as("%s %% of %d", percent, count)
                        .isGreaterThan(0.925);
            }
        }
    }

    /** Exactly, by summing the binomial distribution. */
    @Test
    void ofARate() {
        for (int count : new int[] {1, 30, 200}) {
            List<Estimate> estimates = IntStream.rangeClosed(0, count)
                    .mapToObj(seen -> Estimate.ofProbability(seen, count))
                    .toList();
            for (double truth : new double[] {1e-4, 0.013, 0.11, 0.5, 0.97}) {
                BinomialDistribution seen = new BinomialDistribution(count, truth);
                assertThat(IntStream.rangeClosed(0, count)
                                .filter(k -> estimates.get(k).low() <= truth
                                        && truth <= estimates.get(k).high())
                                .mapToDouble(seen::probability)
                                .sum())
                        .isGreaterThanOrEqualTo(0.95);
            }
        }
    }
}
