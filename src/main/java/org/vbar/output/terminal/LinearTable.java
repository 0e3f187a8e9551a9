package org.vbar.output.terminal;

import static org.vbar.units.Words.fixed;

import java.util.List;
import org.vbar.study.covariance.LinearAnswer;
import org.vbar.study.montecarlo.Comparison;
import org.vbar.study.montecarlo.Distribution;
import org.vbar.study.montecarlo.Statistics;
import org.vbar.units.Words;

/** Linear covariance beside a study's samples, for the terminal. */
public final class LinearTable {
    private LinearTable() {}

    /** In the order of the study's own table, without those that do not scatter. */
    public static List<Comparison> shown(LinearAnswer.Answer answer, Statistics statistics) {
        return Comparison.of(StudyTable.inReadingOrder(statistics), answer).stream()
                .filter(one -> !one.isNegligible())
                .toList();
    }

    public static String verdict(LinearAnswer linear, Statistics statistics) {
        if (linear instanceof LinearAnswer.None none) {
            return "Linear covariance has no answer: " + none.reason() + ".";
        }
        if (statistics.success().count() < 2) {
            return "Too few samples succeeded to compare linear covariance with.";
        }
        List<Comparison> all = shown((LinearAnswer.Answer) linear, statistics);
        long held = all.stream().filter(Comparison::holds).count();
        return "Linear covariance holds for " + held + " of " + all.size()
                + " figures: its sigma is within 10 % of the samples', or within their 95 % interval."
                + (statistics.failures().isEmpty()
                        ? ""
                        : " It knows nothing of the failures, which the samples' sigmas leave out.")
                + (statistics.outcomes().isEmpty()
                        ? ""
                        : " It leaves out the events and contingencies, which the samples include.");
    }

    static String text(LinearAnswer linear, Statistics statistics) {
        String verdict = Words.printable(verdict(linear, statistics)) + "\n";
        if (!(linear instanceof LinearAnswer.Answer answer)
                || shown(answer, statistics).isEmpty()) {
            return verdict;
        }
        TextTable table = new TextTable()
                .words("Linear covariance")
                .words("")
                .numbers("Mean", "linear")
                .numbers("", "samples")
                .numbers("Sigma", "linear")
                .numbers("", "samples")
                .numbers("Ratio", "")
                .words("");
        for (Comparison one : shown(answer, statistics)) {
            Distribution sampled = one.sampled();
            int decimals = sampled.column().kind().unit().equals("m/s") ? 4 : 3;
            table.add(
                    sampled.column().label(),
                    sampled.column().kind().unit(),
                    fixed(one.linear().mean(), decimals),
                    fixed(sampled.mean().value(), decimals),
                    fixed(one.linear().sigma(), decimals),
                    fixed(sampled.sigma().value(), decimals),
                    fixed(one.ratio(), 2),
                    one.holds() || sampled.count() < 2 ? "" : "differs");
        }
        return table + verdict;
    }
}
