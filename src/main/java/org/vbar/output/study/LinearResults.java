package org.vbar.output.study;

import static org.vbar.output.TextTable.fixed;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vbar.covariance.Linear;
import org.vbar.montecarlo.Comparison;
import org.vbar.montecarlo.Distribution;
import org.vbar.montecarlo.Statistics;
import org.vbar.output.TextTable;

/** Linear covariance beside a study's samples, for the terminal and for {@code statistics.json}. */
public final class LinearResults {
    private LinearResults() {}

    /** In the order of the study's own table, without those that do not scatter. */
    public static List<Comparison> shown(Linear.Answer answer, Statistics statistics) {
        return Comparison.of(StudyTable.inReadingOrder(statistics), answer).stream()
                .filter(one -> !one.isNegligible())
                .toList();
    }

    public static String verdict(Linear linear, Statistics statistics) {
        if (linear instanceof Linear.None none) {
            return "Linear covariance has no answer: " + none.reason() + ".";
        }
        if (statistics.success().count() < 2) {
            return "Too few samples succeeded to compare linear covariance with.";
        }
        List<Comparison> all = shown((Linear.Answer) linear, statistics);
        long held = all.stream().filter(Comparison::holds).count();
        return "Linear covariance holds for " + held + " of " + all.size()
                + " figures: its sigma is within 10 % of the samples', or within their 95 % interval."
                + (statistics.failures().isEmpty()
                        ? ""
                        : " It knows nothing of the failures, which the samples' sigmas leave out.");
    }

    static String text(Linear linear, Statistics statistics) {
        String verdict = TextTable.printable(verdict(linear, statistics)) + "\n";
        if (!(linear instanceof Linear.Answer answer)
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

    static Map<String, Object> tree(Linear linear, Statistics statistics) {
        Map<String, Object> tree = new LinkedHashMap<>();
        if (!(linear instanceof Linear.Answer answer)) {
            tree.put("status", "failed");
            tree.put("message", ((Linear.None) linear).reason());
            return tree;
        }
        Map<String, Object> columns = new LinkedHashMap<>();
        for (Comparison one : Comparison.of(statistics.distributions(), answer)) {
            Map<String, Object> column = new LinkedHashMap<>();
            column.put("mean", one.linear().mean());
            column.put("sigma", one.linear().sigma());
            column.put("sigma_ratio", one.ratio());
            column.put("holds", one.holds());
            columns.put(one.sampled().column().name(), column);
        }
        tree.put("status", "ok");
        tree.put("columns", columns);
        tree.put(
                "final_covariance_m2",
                Arrays.stream(answer.arrival().getData())
                        .map(row -> Arrays.stream(row).boxed().toList())
                        .toList());
        return tree;
    }
}
