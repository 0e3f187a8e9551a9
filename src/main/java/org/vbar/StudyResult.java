package org.vbar;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.vbar.study.montecarlo.Budget;
import org.vbar.study.montecarlo.Column;
import org.vbar.study.montecarlo.Findings;
import org.vbar.study.montecarlo.Statistics;

/** The statistics of a finished study. Immutable. */
public final class StudyResult {
    /**
     * A figure with its 95 % confidence interval. Each part is empty where the samples are too few to give it.
     *
     * @param value the best estimate
     * @param low the lower end of the interval
     * @param high the upper end
     */
    public record Estimate(OptionalDouble value, OptionalDouble low, OptionalDouble high) {}

    /**
     * How often something happened.
     *
     * @param count in so many samples
     * @param of out of so many
     * @param probability with the interval of Clopper and Pearson
     */
    public record Chance(long count, long of, Estimate probability) {}

    /**
     * How one figure is spread over the samples that succeeded.
     *
     * @param nominal its value in the flight without errors
     * @param count how many samples have it
     * @param mean their mean
     * @param sigma their standard deviation
     * @param least the lowest value
     * @param most the highest
     * @param percentiles by percent: 0.27, 1, 5, 50, 95, 99 and 99.73
     */
    public record Distribution(
            OptionalDouble nominal,
            long count,
            Estimate mean,
            Estimate sigma,
            OptionalDouble least,
            OptionalDouble most,
            Map<Double, Estimate> percentiles) {}

    /**
     * How the samples ended in which an event or a contingency happened. An abort may break a rule as well.
     *
     * @param happened of all the samples
     * @param recovered of those, the ones that succeeded
     * @param aborted likewise
     * @param brokeRule likewise
     */
    public record Outcomes(Chance happened, Chance recovered, Chance aborted, Chance brokeRule) {}

    /**
     * What one source of error does alone, about the flight without errors.
     *
     * @param costRise the mean rise of the total velocity change
     * @param costRms the root mean square of that
     * @param missRms that of the miss
     * @param failed how many samples fail
     */
    public record Contribution(double costRise, double costRms, double missRms, long failed) {}

    private final Statistics statistics;
    private final Optional<Budget> budget;
    private final List<String> warnings;

    StudyResult(Findings findings) {
        this.statistics = findings.statistics();
        this.budget = findings.budget();
        this.warnings = findings.warnings();
    }

    /** The samples whose mission succeeded. */
    public Chance success() {
        return chance(statistics.success());
    }

    /** The others, by {@link Flight.Failure#cause()}, the commonest first. */
    public Map<String, Chance> failures() {
        return byName(
                statistics.failures().stream().map(Statistics.Failures::chance).toList());
    }

    /** How often the safety rules were broken, by column of {@code samples.csv}: {@code violation} is any of them. */
    public Map<String, Chance> violations() {
        return byName(statistics.flags().stream()
                .filter(flag -> !flag.name().endsWith(Column.HAPPENED))
                .toList());
    }

    /** By the name of each event and contingency. */
    public Map<String, Outcomes> outcomes() {
        Map<String, Chance> flags = byName(statistics.flags());
        Map<String, Outcomes> all = new LinkedHashMap<>();
        statistics.outcomes().stream()
                .filter(one -> !one.name().isEmpty())
                .forEach(one -> all.put(
                        one.name(),
                        new Outcomes(
                                Objects.requireNonNull(flags.get(one.name() + Column.HAPPENED)),
                                chance(one.recovered()),
                                chance(one.aborted()),
                                chance(one.brokeRule()))));
        return Collections.unmodifiableMap(all);
    }

    /** By the keys of {@code dispersions}, and {@code all} for them together. Empty without {@link Study#withErrorBudget()}. */
    public Map<String, Contribution> errorBudget() {
        Map<String, Contribution> all = new LinkedHashMap<>();
        budget.stream()
                .flatMap(found -> Stream.concat(found.sources().stream(), Stream.of(found.together())))
                .forEach(one -> all.put(
                        one.source(), new Contribution(one.costRise(), one.costRms(), one.missRms(), one.failed())));
        return Collections.unmodifiableMap(all);
    }

    /** By column of {@code samples.csv}, such as {@code total_dv_mps} or {@code miss_m}. */
    public Map<String, Distribution> distributions() {
        Map<String, Distribution> all = new LinkedHashMap<>();
        statistics.distributions().forEach(one -> all.put(one.column().name(), distribution(one)));
        return Collections.unmodifiableMap(all);
    }

    /** What {@code vbar montecarlo} would warn of. */
    public List<String> warnings() {
        return warnings;
    }

    private static Map<String, Chance> byName(List<Statistics.Chance> chances) {
        Map<String, Chance> all = new LinkedHashMap<>();
        chances.forEach(one -> all.put(one.name(), chance(one)));
        return Collections.unmodifiableMap(all);
    }

    private static Chance chance(Statistics.Chance inner) {
        return new Chance(inner.count(), inner.of(), estimate(inner.probability()));
    }

    private static Distribution distribution(org.vbar.study.montecarlo.Distribution inner) {
        Map<Double, Estimate> percentiles = new LinkedHashMap<>();
        for (double percent : org.vbar.study.montecarlo.Distribution.PERCENTS) {
            percentiles.put(percent, estimate(inner.percentile(percent)));
        }
        return new Distribution(
                known(inner.nominal()),
                inner.count(),
                estimate(inner.mean()),
                estimate(inner.sigma()),
                known(inner.least()),
                known(inner.most()),
                Collections.unmodifiableMap(percentiles));
    }

    static Estimate estimate(org.vbar.study.montecarlo.Estimate inner) {
        return new Estimate(known(inner.value()), known(inner.low()), known(inner.high()));
    }

    private static OptionalDouble known(double value) {
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }
}
