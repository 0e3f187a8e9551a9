package org.vbar.output.terminal;

import static org.vbar.units.Words.fixed;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.vbar.study.montecarlo.Budget;
import org.vbar.study.montecarlo.Column;
import org.vbar.study.montecarlo.Distribution;
import org.vbar.study.montecarlo.Estimate;
import org.vbar.study.montecarlo.Findings;
import org.vbar.study.montecarlo.Outcomes;
import org.vbar.study.montecarlo.SampleOrder;
import org.vbar.study.montecarlo.Statistics;
import org.vbar.units.Words;

/** A study's results for the terminal. */
public final class StudyTable {
    private StudyTable() {}

    public static String of(Findings findings) {
        Statistics statistics = findings.statistics();
        List<String> parts = new ArrayList<>();
        parts.add(Words.printable(findings.study().scenario().name()) + ": "
                + describe(findings.study().order()) + "\n");
        if (statistics.success().count() > 0) {
            parts.add(distributions(statistics));
        }

        if (!statistics.failures().isEmpty()) {
            parts.add(failures(statistics));
        }
        if (!statistics.flags().isEmpty()) {
            TextTable flags = new TextTable().words("").numbers("Samples", "").words("Probability (95 % interval)");
            statistics
                    .flags()
                    .forEach(flag -> flags.add(flag.label(), count(flag.count()), chance(flag.probability())));
            parts.add(flags.toString());
        }
        if (!statistics.outcomes().isEmpty()) {
            parts.add(outcomes(statistics.outcomes()));
        }
        findings.linear().ifPresent(linear -> parts.add(LinearTable.text(linear, statistics)));
        findings.budget().ifPresent(budget -> parts.add(budget(budget)));
        findings.check()
                .ifPresent(check -> parts.add("Flown again on Orekit, "
                        + samples(check.samples().size()) + " differed by at most " + check.differences() + ".\n"));
        parts.add(closing(findings));
        return String.join("\n", parts);
    }

    /** Whether the mission works and what it costs. It comes last, where it stays on the screen. */
    private static String closing(Findings findings) {
        Statistics statistics = findings.statistics();
        String text = heading(statistics.success()).toUpperCase(Locale.ROOT) + ". " + verdict(statistics.success())
                + BurnTable.warned(findings.warnings()) + "\n";
        if (statistics.success().count() == 0) {
            return text;
        }
        Distribution total = statistics.distribution(Column.TOTAL);
        return text + "The successes spent " + fixed(total.mean().value(), 3) + " m/s on average, and "
                + fixed(total.most(), 3) + " m/s at most.\n";
    }

    public static String heading(Statistics.Chance success) {
        long failed = success.of() - success.count();
        return failed == 0 ? "No failures" : count(failed) + " failed";
    }

    public static String describe(SampleOrder order) {
        return samples(order.samples()) + ", seed " + order.seed() + ", "
                + order.propagator().key() + " engine";
    }

    public static String verdict(Statistics.Chance success) {
        return count(success.count()) + " of " + samples(success.of()) + " succeeded: "
                + chance(success.probability()).replace("(", "(95 % interval: ") + ".";
    }

    private static String distributions(Statistics statistics) {
        TextTable table = new TextTable().words("").words("");
        List.of("Nominal", "Mean", "+/-", "Sigma", "+/-", "Min", "50 %", "99 %", "99.73 %", "Max")
                .forEach(title -> table.numbers(title, ""));
        for (Distribution one : inReadingOrder(statistics)) {
            int decimals = one.column().kind().unit().equals("m/s") ? 3 : 2;
            table.add(
                    one.column().label(),
                    one.column().kind().unit(),
                    fixed(one.nominal(), decimals),
                    fixed(one.mean().value(), decimals),
                    fixed(half(one.mean()), decimals),
                    fixed(one.sigma().value(), decimals),
                    fixed(half(one.sigma()), decimals),
                    fixed(one.least(), decimals),
                    fixed(one.percentile(50).value(), decimals),
                    fixed(one.percentile(99).value(), decimals),
                    fixed(one.percentile(99.73).value(), decimals),
                    fixed(one.most(), decimals));
        }
        return table + "Over the samples that succeeded; +/- is half the 95 % interval.\n";
    }

    /** The burns, their total, what they use and where they lead; without components, zeros and fixed times. */
    public static List<Distribution> inReadingOrder(Statistics statistics) {
        List<Distribution> shown = new ArrayList<>();
        statistics.distributions().stream()
                .filter(one -> one.column().kind() == Column.Kind.BURN)
                .forEach(shown::add);
        shown.add(statistics.distribution(Column.TOTAL));
        shown.add(statistics.distribution(Column.PROPELLANT));
        statistics.distributions().stream()
                .filter(one ->
                        one.column().kind() != Column.Kind.BURN && one.column().kind() != Column.Kind.COMPONENT)
                .filter(one -> !List.of(Column.TOTAL, Column.PROPELLANT)
                        .contains(one.column().name()))
                .forEach(shown::add);
        shown.removeIf(one -> one.isIdle()
                || one.count() == 0
                || (one.column().kind() == Column.Kind.TIME && one.least() == one.most()));
        return shown;
    }

    private static String failures(Statistics statistics) {
        TextTable table = new TextTable()
                .words("Failure")
                .words("Probability (95 % interval)")
                .words("At step")
                .numbers("Samples", "")
                .numbers("First", "");
        for (Statistics.Failures cause : statistics.failures()) {
            boolean first = true;
            for (Statistics.AtStep step : cause.steps()) {
                table.add(
                        first ? cause.chance().label() : "",
                        first ? chance(cause.chance().probability()) : "",
                        step.fault().step(),
                        count(step.count()),
                        Long.toString(step.firstSample()));
                first = false;
            }
        }
        return table + "To fly one again, give vbar run the same seed and --sample N.\n";
    }

    private static String outcomes(List<Outcomes> all) {
        TextTable table = new TextTable().words("After").numbers("Samples", "");
        all.get(0).shares().forEach(share -> table.numbers(share.label(), "%"));
        for (Outcomes one : all) {
            table.add(Stream.concat(
                            Stream.of(label(one), count(one.samples())),
                            one.shares().stream()
                                    .map(share -> share.of() == 0
                                            ? ""
                                            : percent(share.probability().value())))
                    .toArray(String[]::new));
        }
        return table + "Shares of the samples in which each happened. An abort may break a rule too.\n";
    }

    public static String label(Outcomes outcomes) {
        return outcomes.name().isEmpty() ? "(none of these)" : outcomes.name();
    }

    private static String budget(Budget budget) {
        TextTable table = new TextTable()
                .words("Source alone")
                .numbers("Cost rise", "m/s")
                .numbers("Cost rms", "m/s")
                .numbers("Share", "%")
                .numbers("Miss rms", "m")
                .numbers("Share", "%")
                .numbers("Failed", "");
        for (Budget.Entry entry : budget.sources()) {
            table.add(row(entry, budget.costShare(entry), budget.missShare(entry)));
        }
        table.add(row(budget.together(), Double.NaN, Double.NaN));
        return table + "Error budget from " + samples(budget.samples()) + " a source, about the nominal flight.\n";
    }

    private static String[] row(Budget.Entry entry, double costShare, double missShare) {
        return new String[] {
            entry.source(),
            fixed(entry.costRise(), 3),
            fixed(entry.costRms(), 3),
            fixed(100 * costShare, 1),
            fixed(entry.missRms(), 2),
            fixed(100 * missShare, 1),
            entry.failed() == 0 ? "" : count(entry.failed())
        };
    }

    private static double half(Estimate estimate) {
        return (estimate.high() - estimate.low()) / 2;
    }

    /** A probability and its interval. */
    public static String chance(Estimate probability) {
        return Double.isNaN(probability.value())
                ? ""
                : percent(probability.value()) + " % (" + percent(probability.low()) + " to "
                        + percent(probability.high()) + " %)";
    }

    /** Three figures of the distance from the nearer end, so that one in a million is never rounded to none or all. */
    public static String percent(double probability) {
        BigDecimal near =
                BigDecimal.valueOf(100 * Math.min(probability, 1 - probability)).round(new MathContext(3));
        return (probability <= 0.5 ? near : BigDecimal.valueOf(100).subtract(near))
                .stripTrailingZeros()
                .toPlainString();
    }

    private static String samples(long count) {
        return count(count) + (count == 1 ? " sample" : " samples");
    }

    private static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }
}
