package org.vbar.output.study;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vbar.dispersion.Source;
import org.vbar.montecarlo.Budget;
import org.vbar.montecarlo.Distribution;
import org.vbar.montecarlo.EngineCheck;
import org.vbar.montecarlo.Estimate;
import org.vbar.montecarlo.Findings;
import org.vbar.montecarlo.Order;
import org.vbar.montecarlo.Sample;
import org.vbar.montecarlo.Statistics;
import org.vbar.montecarlo.Study;
import org.vbar.output.Version;

/** The tree of {@code statistics.json}. It holds no time and no path, so that the same study gives the same bytes. */
public final class StudySummary {
    private static final int FORMAT = 1;

    private StudySummary() {}

    public static Map<String, Object> of(Findings findings) {
        Study study = findings.study();
        Statistics statistics = findings.statistics();
        Map<String, Object> tree = head(study.scenario().name(), study.order());
        tree.put(
                "dispersions",
                study.scenario().dispersions().sources().stream()
                        .map(Source::key)
                        .toList());
        tree.put("confidence", Estimate.CONFIDENCE);
        tree.put("success", chance(statistics.success()));
        Map<String, Object> failures = new LinkedHashMap<>();
        statistics.failures().forEach(cause -> failures.put(cause.chance().name(), failures(cause)));
        tree.put("failures", failures);
        Map<String, Object> flags = new LinkedHashMap<>();
        statistics.flags().forEach(flag -> flags.put(flag.name(), chance(flag)));
        tree.put("flags", flags);
        Map<String, Object> columns = new LinkedHashMap<>();
        statistics.distributions().forEach(one -> columns.put(one.column().name(), distribution(one)));
        tree.put("columns", columns);
        tree.put(
                "final_covariance_m2",
                statistics
                        .arrivalCovariance()
                        .map(matrix -> Arrays.stream(matrix.getData())
                                .map(row -> Arrays.stream(row).boxed().toList())
                                .toList()));
        tree.put(
                "costliest_samples",
                statistics.costliest().stream().map(Sample::index).toList());
        tree.put(
                "farthest_samples",
                statistics.farthest().stream().map(Sample::index).toList());
        tree.put("orekit_check", findings.check().map(StudySummary::check));
        tree.put("budget", findings.budget().map(StudySummary::budget));
        tree.put("linear_covariance", findings.linear().map(linear -> LinearResults.tree(linear, statistics)));
        tree.put("warnings", findings.warnings());
        return tree;
    }

    /** What there is to say of a shard, which has no statistics of its own. */
    public static Map<String, Object> ofShard(String scenario, Order order) {
        Map<String, Object> tree = head(scenario, order);
        tree.put("shard", order.shard());
        tree.put("shards", order.shards());
        tree.put("rows", order.rows());
        return tree;
    }

    private static Map<String, Object> head(String scenario, Order order) {
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("format", FORMAT);
        tree.put("version", Version.NUMBER);
        tree.put("scenario", scenario);
        tree.put("engine", Manifest.engine(order));
        tree.put("seed", order.seed());
        tree.put("samples", order.samples());
        return tree;
    }

    private static Map<String, Object> chance(Statistics.Chance chance) {
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("count", chance.count());
        tree.put("of", chance.of());
        put(tree, "rate", chance.probability());
        return tree;
    }

    private static Map<String, Object> failures(Statistics.Failures cause) {
        Map<String, Object> tree = chance(cause.chance());
        tree.put("steps", cause.steps().stream().map(StudySummary::step).toList());
        return tree;
    }

    private static Map<String, Object> step(Statistics.AtStep step) {
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("step", step.fault().step());
        tree.put("count", step.count());
        tree.put("first_sample", step.firstSample());
        tree.put("message", step.fault().message());
        return tree;
    }

    private static Map<String, Object> distribution(Distribution distribution) {
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("nominal", distribution.nominal());
        tree.put("count", distribution.count());
        put(tree, "mean", distribution.mean());
        put(tree, "sigma", distribution.sigma());
        tree.put("min", distribution.least());
        for (double percent : Distribution.PERCENTS) {
            String digits = BigDecimal.valueOf(percent).stripTrailingZeros().toPlainString();
            put(tree, "p" + digits.replace('.', '_'), distribution.percentile(percent));
        }
        tree.put("max", distribution.most());
        return tree;
    }

    private static void put(Map<String, Object> tree, String name, Estimate estimate) {
        tree.put(name, estimate.value());
        tree.put(name + "_interval", List.of(estimate.low(), estimate.high()));
    }

    private static Map<String, Object> check(EngineCheck check) {
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("samples", check.samples());
        tree.put("burn_mps", check.burn());
        tree.put("total_percent", 100 * check.total());
        tree.put("arrival_m", check.arrival());
        tree.put("other_outcomes", check.otherOutcomes());
        tree.put("within_bounds", check.isWithinBounds());
        return tree;
    }

    private static Map<String, Object> budget(Budget budget) {
        Map<String, Object> sources = new LinkedHashMap<>();
        for (Budget.Entry entry : budget.sources()) {
            Map<String, Object> source = entry(entry);
            source.put("cost_share", budget.costShare(entry));
            source.put("miss_share", budget.missShare(entry));
            sources.put(entry.source(), source);
        }
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("samples", budget.samples());
        tree.put("sources", sources);
        tree.put("all", entry(budget.together()));
        return tree;
    }

    private static Map<String, Object> entry(Budget.Entry entry) {
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("failed", entry.failed());
        tree.put("cost_rise_mps", entry.costRise());
        tree.put("cost_rms_mps", entry.costRms());
        tree.put("miss_rms_m", entry.missRms());
        return tree;
    }
}
