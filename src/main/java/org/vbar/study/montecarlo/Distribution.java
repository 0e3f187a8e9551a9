package org.vbar.study.montecarlo;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.hipparchus.distribution.discrete.BinomialDistribution;

/**
 * How one column is spread over the samples that succeeded.
 *
 * @param percentiles one for each of {@link #PERCENTS}
 * @param histogram the counts in bins of equal width, from the least value to the most
 */
public record Distribution(
        Column column,
        double nominal,
        long count,
        Estimate mean,
        Estimate sigma,
        double least,
        double most,
        List<Estimate> percentiles,
        List<Long> histogram) {

    public static final List<Double> PERCENTS = List.of(0.27, 1.0, 5.0, 50.0, 95.0, 99.0, 99.73);

    /** For each percentile: the two values that it lies between, and the two ends of its interval. */
    private static final int PLACES = 4;

    /** The spelling in results, as in {@code p99_73}. */
    public static String nameOf(double percent) {
        return "p"
                + BigDecimal.valueOf(percent)
                        .stripTrailingZeros()
                        .toPlainString()
                        .replace('.', '_');
    }

    public Estimate percentile(double percent) {
        return percentiles.get(PERCENTS.indexOf(percent));
    }

    /** Whether it is nothing but zero, as the burn of a mark is. */
    public boolean isIdle() {
        return count > 0 && least == 0 && most == 0 && nominal == 0;
    }

    static Distribution of(Column column, double nominal, Series series) {
        Moments moments = new Moments();
        series.forEach(moments::add);
        int count = (int) moments.count();
        if (count == 0) {
            List<Estimate> none = Collections.nCopies(PERCENTS.size(), Estimate.NONE);
            return new Distribution(
                    column, nominal, 0, Estimate.NONE, Estimate.NONE, Double.NaN, Double.NaN, none, List.of());
        }
        long[] places = places(count);
        double[] values = Ranks.select(
                series,
                Arrays.stream(places)
                        .map(place -> Math.max(0, Math.min(count - 1, place)))
                        .toArray());
        List<Estimate> percentiles = new ArrayList<>();
        for (int i = 0; i < PERCENTS.size(); i++) {
            int at = PLACES * i;
            double fraction = (count - 1) * PERCENTS.get(i) / 100 - places[at];
            percentiles.add(new Estimate(
                    values[at] + fraction * (values[at + 1] - values[at]),
                    places[at + 2] < 0 ? Double.NaN : values[at + 2],
                    places[at + 3] >= count ? Double.NaN : values[at + 3]));
        }
        double least = values[values.length - 2];
        double most = values[values.length - 1];
        return new Distribution(
                column,
                nominal,
                count,
                moments.mean(),
                moments.sigma(),
                least,
                most,
                List.copyOf(percentiles),
                histogram(series, count, least, most));
    }

    /** How many samples fall under a true percentile is binomial, whatever their distribution. The extremes come last. */
    private static long[] places(int count) {
        long[] places = new long[PLACES * PERCENTS.size() + 2];
        for (int i = 0; i < PERCENTS.size(); i++) {
            BinomialDistribution under = new BinomialDistribution(count, PERCENTS.get(i) / 100);
            places[PLACES * i] = (long) ((count - 1) * PERCENTS.get(i) / 100);
            places[PLACES * i + 1] = places[PLACES * i] + 1;
            places[PLACES * i + 2] = under.inverseCumulativeProbability(Estimate.TAIL) - 1L;
            places[PLACES * i + 3] = under.inverseCumulativeProbability(1 - Estimate.TAIL);
        }
        places[places.length - 1] = count - 1L;
        return places;
    }

    private static List<Long> histogram(Series series, int count, double least, double most) {
        // Rice's rule.
        int bins = most > least ? (int) Math.min(80, Math.ceil(2 * StrictMath.cbrt(count))) : 1;
        long[] counts = new long[bins];
        series.forEach(value ->
                counts[bins == 1 ? 0 : (int) Math.min(bins - 1, bins * (value - least) / (most - least))]++);
        return Arrays.stream(counts).boxed().toList();
    }
}
