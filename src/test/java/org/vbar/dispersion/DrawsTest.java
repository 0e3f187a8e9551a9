package org.vbar.dispersion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.distribution.continuous.UniformRealDistribution;
import org.hipparchus.stat.correlation.PearsonsCorrelation;
import org.hipparchus.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.vbar.plan.BurnId;

class DrawsTest {
    private static final int COUNT = 20_000;

    @Test
    void theGeneratorIsSplitMix64() {
        // The JDK's SplittableRandom is the authors' own implementation.
        SplittableRandom reference = new SplittableRandom(1234567);
        RandomStream stream = new SplitMix(1234567);
        for (int i = 0; i < 5; i++) {
            assertThat(stream.uniform()).isCloseTo(reference.nextDouble(), within(0x1p-52));
        }
    }

    @Test
    void theFirstDrawsOfSuccessiveSamplesHaveTheStatedDistribution() {
        KolmogorovSmirnovTest test = new KolmogorovSmirnovTest();
        // The 1 % critical value of Kolmogorov's statistic.
        double critical = 1.63 / Math.sqrt(COUNT);
        assertThat(test.kolmogorovSmirnovStatistic(
                        new NormalDistribution(0, 3), draws(Spread.normal(3), Source.MASS, 0)))
                .isLessThan(critical);
        assertThat(test.kolmogorovSmirnovStatistic(
                        new UniformRealDistribution(-3, 3), draws(Spread.uniform(3), Source.MASS, 0)))
                .isLessThan(critical);
    }

    @Test
    void sourcesAndNeighbouringSamplesAreUncorrelated() {
        double[] mass = draws(Spread.normal(1), Source.MASS, 0);
        PearsonsCorrelation pearson = new PearsonsCorrelation();
        double bound = 3 / Math.sqrt(COUNT);
        assertThat(pearson.correlation(mass, draws(Spread.normal(1), Source.ISP, 0)))
                .isCloseTo(0, within(bound));
        assertThat(pearson.correlation(mass, draws(Spread.normal(1), Source.MASS, 1)))
                .isCloseTo(0, within(bound));
    }

    @Test
    void noTwoSeedsSamplesOrBurnsShareAStream() {
        Set<Double> seen = new HashSet<>();
        for (int number = 0; number < 10_000; number++) {
            Draws draws = new Draws(number % 10, number / 10 % 10);
            seen.add(draws.of(Source.EXECUTION, new BurnId(number / 100 % 10, number / 1000))
                    .uniform());
        }
        assertThat(seen).hasSize(10_000);
    }

    private static double[] draws(Spread spread, Source source, int firstIndex) {
        return IntStream.range(firstIndex, firstIndex + COUNT)
                .mapToDouble(index -> spread.draw(new Draws(1, index).of(source)))
                .toArray();
    }
}
