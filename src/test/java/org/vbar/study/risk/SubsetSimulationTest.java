package org.vbar.study.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hipparchus.distribution.continuous.UniformRealDistribution;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vbar.dispersion.Draws;
import org.vbar.dispersion.RandomStream;
import org.vbar.study.Progress;
import org.vbar.study.montecarlo.Estimate;

class SubsetSimulationTest {
    private static final int BUDGET = 35_000;
    private static final Draws.Name NAME = new Draws.Name("test", "", Optional.empty());

    /**
     * Problems with exact answers. The chains treat every direction alike, so each also has a form in the three or fewer directions that matter to it, on which many seeds are cheap.
     */
    enum Reference {
        PLANE(1e-6, 100, x -> 4.753424 - StatUtils.sum(x) / 10, x -> 4.753424 - x[0]),
        TWO_REGIONS(
                1e-6, 10, x -> 4.891638 - Math.abs(StatUtils.sum(x)) / Math.sqrt(10), x -> 4.891638 - Math.abs(x[0])),
        PARABOLA(
                6.62061e-6,
                100,
                x -> 4 + 1.25 * Math.pow(x[0] - x[1], 2) - StatUtils.sum(x) / 10,
                x -> 4 + 2.5 * x[1] * x[1] - x[0]),
        SPHERE(6.95850e-7, 3, Reference::sphere, Reference::sphere);

        final double exact;
        final int inputs;
        final ToDoubleFunction<double[]> margin;
        final ToDoubleFunction<double[]> reduced;

        Reference(double exact, int inputs, ToDoubleFunction<double[]> margin, ToDoubleFunction<double[]> reduced) {
            this.exact = exact;
            this.inputs = inputs;
            this.margin = margin;
            this.reduced = reduced;
        }

        private static double sphere(double[] x) {
            return new Vector3D(110 * x[0] - 700, 110 * x[1], 110 * x[2]).getNorm() - 200;
        }
    }

    /** Each plain sample's numbers are drawn once, which is all that makes it quicker than a flight's way. */
    private static SubsetSimulation.Outcome search(
            int inputs, int budget, long seed, Function<double[], double[]> margins) {
        double[][] plain = new double[budget][inputs];
        for (int sample = 0; sample < budget; sample++) {
            RandomStream stream = NAME.in(seed, sample);
            Arrays.setAll(plain[sample], i -> stream.normal());
        }
        return new SubsetSimulation(
                        blends -> blends.stream()
                                .map(blend -> {
                                    double[] x = plain[(int) blend.sample()].clone();
                                    for (Blend.Move move : blend.moves()) {
                                        double kept = Math.sqrt(1 - move.step() * move.step());
                                        for (int i = 0; i < inputs; i++) {
                                            x[i] = kept * x[i] + move.step() * plain[(int) move.sample()][i];
                                        }
                                    }
                                    return margins.apply(x);
                                })
                                .toList(),
                        budget,
                        seed,
                        Progress.SILENT)
                .run();
    }

    @ParameterizedTest
    @EnumSource
    void eachReferenceIsFoundWithinAFactorOfTwo(Reference problem) {
        SubsetSimulation.Outcome outcome =
                search(problem.inputs, BUDGET, 1, x -> new double[] {problem.margin.applyAsDouble(x)});
        assertThat(outcome.probability().value()).isBetween(problem.exact / 2, problem.exact * 2);
        assertThat(outcome.flights()).isLessThanOrEqualTo(BUDGET);
    }

    /** {@code -Dseeds=1000} measures it more finely. */
    @Tag("external")
    @Test
    void theIntervalHoldsTheTruthNineteenTimesInTwenty() {
        int seeds = Integer.getInteger("seeds", 60);
        long covered = 0;
        for (Reference problem : Reference.values()) {
            List<Estimate> found = IntStream.range(0, seeds)
                    .mapToObj(seed -> search(3, BUDGET, (long) problem.ordinal() * seeds + seed, x ->
                                    new double[] {problem.reduced.applyAsDouble(x)})
                            .probability())
                    .toList();
            long holds = found.stream()
                    .filter(one -> one.low() <= problem.exact && problem.exact <= one.high())
                    .count();
            long near = found.stream()
                    .filter(one -> Math.abs(Math.log(one.value() / problem.exact)) < Math.log(2))
                    .count();
            System.out.printf(
                    Locale.ROOT,
                    "%s: of %d seeds, %d hold the truth and %d are within a factor of 2%n",
                    problem,
                    seeds,
                    holds,
                    near);
            assertThat((double) near / seeds).isGreaterThan(0.96);
            covered += holds;
        }
        assertThat(covered / 4.0 / seeds).isBetween(0.915, 0.985);
    }

    @Test
    void aBlendIsTheSumOfItsSamplesWithOneSigma() {
        Blend blend = Blend.plain(0).moved(1, 0.6).moved(2, 0.8);
        double[] parts = LongStream.range(0, 3)
                .mapToDouble(sample -> NAME.in(7, sample).normal())
                .toArray();
        assertThat(blend.stream(sample -> NAME.in(7, sample)).normal())
                .isCloseTo(0.6 * (0.8 * parts[0] + 0.6 * parts[1]) + 0.8 * parts[2], within(1e-15));
        double[] uniforms = DoubleStream.generate(blend.stream(sample -> NAME.in(7, sample))::uniform)
                .limit(5000)
                .toArray();
        assertThat(new KolmogorovSmirnovTest().kolmogorovSmirnovTest(new UniformRealDistribution(), uniforms))
                .isGreaterThan(0.01);
    }

    @Test
    void aSmallSteadyMarginDoesNotHideALargeOneThatFails() {
        // One metre at 20 sigmas, beside 475 m at 4.753424 sigmas.
        assertThat(search(2, BUDGET, 1, x -> new double[] {1 - 0.05 * x[0], Double.NaN, 475.3424 - 100 * x[1]})
                        .probability()
                        .value())
                .isBetween(5e-7, 2e-6);
    }

    @Test
    void whereTheFlightsRunOutThereIsOnlyAnUpperBound() {
        // Eight sigmas are 6e-16.
        Estimate far = search(1, 7000, 1, x -> new double[] {8 - x[0]}).probability();
        assertThat(far.value()).isZero();
        assertThat(far.low()).isZero();
        assertThat(far.high()).isBetween(1e-8, 1e-5);
    }

    @Test
    void aFigureThatGivesNoLeadIsSampledPlainly() {
        SubsetSimulation.Outcome flag = search(1, 20_000, 1, x -> new double[] {x[0] > 3.090232 ? -1 : 1});
        assertThat(flag.flights()).isEqualTo(20_000);
        assertThat(1e-3).isBetween(flag.probability().low(), flag.probability().high());
        assertThat(search(1, 1000, 1, x -> new double[] {1}).probability()).isEqualTo(Estimate.ofProbability(0, 1000));
        assertThat(search(1, 1000, 1, x -> new double[] {-1}).probability().value())
                .isCloseTo(1, within(1e-12));
    }

    @Test
    void stepsAndPlateausOnTheWayDoNotBiasIt() {
        // Flat up to two sigmas, and then in steps of a half. Four sigmas are 3.167e-5.
        assertThat(search(1, BUDGET, 1, x -> new double[] {3.75 - Math.max(2, Math.floor(2 * x[0]) / 2)})
                        .probability()
                        .value())
                .isCloseTo(3.167e-5, withinPercentage(45));
    }
}
