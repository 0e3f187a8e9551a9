package org.vbar.study.montecarlo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.LongStream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.descriptive.rank.Percentile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vbar.study.JobRunner;
import org.vbar.study.Progress;

class StatisticsTest {
    private static Distribution of(double... values) {
        return Distribution.of(
                new Column("x_m", "X", Column.Kind.LENGTH),
                0,
                reader -> Arrays.stream(values).forEach(reader));
    }

    @Test
    void figuresAreThoseOfHipparchus() {
        Random random = new Random(1);
        for (int count : new int[] {2, 3, 17, 5000}) {
            // Of both signs, and with ties.
            double[] values = random.doubles(count)
                    .map(u -> Math.rint(500 * Math.log(3 * u)) / 7)
                    .toArray();
            Distribution ours = of(values);
            assertThat(ours.mean().value()).isCloseTo(StatUtils.mean(values), within(1e-9));
            assertThat(ours.sigma().value()).isCloseTo(Math.sqrt(StatUtils.variance(values)), within(1e-9));
            assertThat(List.of(ours.least(), ours.most()))
                    .containsExactly(StatUtils.min(values), StatUtils.max(values));
            assertThat(ours.histogram().stream().mapToLong(Long::longValue).sum())
                    .isEqualTo(count);
            for (double percent : Distribution.PERCENTS) {
                assertThat(ours.percentile(percent).value())
                        .isCloseTo(
                                new Percentile()
                                        .withEstimationType(Percentile.EstimationType.R_7)
                                        .evaluate(values, percent),
                                within(1e-9));
            }
        }
    }

    @Test
    void whatTooFewSamplesCannotGiveIsLeftOut() {
        assertThat(of(4).sigma().value()).isNaN();
        assertThat(of(4).percentile(50).value()).isEqualTo(4);
        assertThat(of().mean().value()).isNaN();
        assertThat(of(new Random(3).doubles(100).toArray()).percentile(99.73).high())
                .isNaN();
        assertThat(of(0.1, 0.1, 0.1).sigma()).isEqualTo(new Estimate(0, 0, 0));
    }

    @Test
    void aProbabilityHasTheExactBinomialInterval() {
        // Newcombe, Statistics in Medicine 17 (1998): his worked examples by the exact method.
        assertThat(Estimate.ofProbability(81, 263).low()).isCloseTo(0.2527, within(5e-5));
        assertThat(Estimate.ofProbability(81, 263).high()).isCloseTo(0.3676, within(5e-5));
        assertThat(Estimate.ofProbability(0, 20).high()).isCloseTo(0.1684, within(5e-5));
        // Garwood's limits for a Poisson count of one are 0.0253 and 5.572.
        Estimate rare = Estimate.ofProbability(1, 50_000_000);
        assertThat(rare.low()).isCloseTo(0.0253 / 5e7, withinPercentage(0.1));
        assertThat(rare.high()).isCloseTo(5.572 / 5e7, withinPercentage(0.1));
    }

    @Test
    void aSpilledColumnComesBackWhole(@TempDir Path folder) throws IOException {
        int columns = 5000;
        try (Spill spill = new Spill(folder, columns)) {
            double[] row = new double[columns];
            for (int index = 0; index < 250; index++) {
                row[4999] = index == 7 ? Double.NaN : index;
                spill.add(new Sample(index, Optional.empty(), row));
            }
            List<Long> read = new ArrayList<>();
            spill.column(4999).forEach(value -> read.add((long) value));
            assertThat(read)
                    .isEqualTo(LongStream.range(0, 250)
                            .filter(index -> index != 7)
                            .boxed()
                            .toList());
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aCrewKeepsTheOrderAndStopsAtAFault() {
        JobRunner jobs = new JobRunner(7, Progress.SILENT);
        assertThat(jobs.collect("", 20_000, number -> number))
                .isEqualTo(LongStream.range(0, 20_000).boxed().toList());
        assertThatThrownBy(() -> jobs.collect("", Integer.MAX_VALUE, number -> 1 / (number - 9000)))
                .isInstanceOf(ArithmeticException.class);
    }
}
