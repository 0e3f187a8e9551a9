package org.vbar.output.files;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vbar.dispersion.Source;
import org.vbar.storage.Version;
import org.vbar.study.covariance.LinearAnswer;
import org.vbar.study.montecarlo.Budget;
import org.vbar.study.montecarlo.Comparison;
import org.vbar.study.montecarlo.Distribution;
import org.vbar.study.montecarlo.Estimate;
import org.vbar.study.montecarlo.Findings;
import org.vbar.study.montecarlo.MonteCarloStudy;
import org.vbar.study.montecarlo.Outcomes;
import org.vbar.study.montecarlo.PropagatorCheck;
import org.vbar.study.montecarlo.Sample;
import org.vbar.study.montecarlo.SampleOrder;
import org.vbar.study.montecarlo.Statistics;

/** The tree of {@code statistics.json}. It holds no time and no path, so that the same study gives the same bytes. */
public final class StudySummary {
    private static final int FORMAT = 1;

    private StudySummary() {}

    public static Map<String, Object> of(Findings findings) {
        MonteCarloStudy study = findings.study();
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
        tree.put(
                "outcomes",
                statistics.outcomes().stream().map(StudySummary::outcomes).toList());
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
        tree.put("linear_covariance", findings.linear().map(linear -> linear(linear, statistics)));
        tree.put("warnings", findings.warnings());
        return tree;
    }

    /** What there is to say of a shard, which has no statistics of its own. */
    public static Map<String, Object> ofShard(String scenario, SampleOrder order) {
        Map<String, Object> tree = head(scenario, order);
        tree.put("shard", order.shard());
        tree.put("shards", order.shards());
        tree.put("rows", order.rows());
        return tree;
    }

    private static Map<String, Object> head(String scenario, SampleOrder order) {
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("format", FORMAT);
        tree.put("version", Version.NUMBER);
        tree.put("scenario", scenario);
        tree.put("engine", order.propagator().key());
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

    private static Map<String, Object> outcomes(Outcomes outcomes) {
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("name", Optional.of(outcomes.name()).filter(name -> !name.isEmpty()));
        tree.put("samples", outcomes.samples());
        outcomes.shares().forEach(share -> tree.put(share.name(), chance(share)));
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
            put(tree, Distribution.nameOf(percent), distribution.percentile(percent));
        }
        tree.put("max", distribution.most());
        return tree;
    }

    private static void put(Map<String, Object> tree, String name, Estimate estimate) {
        tree.put(name, estimate.value());
        tree.put(name + "_interval", List.of(estimate.low(), estimate.high()));
    }

    private static Map<String, Object> check(PropagatorCheck check) {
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

    static Map<String, Object> linear(LinearAnswer linear, Statistics statistics) {
        Map<String, Object> tree = new LinkedHashMap<>();
        if (!(linear instanceof LinearAnswer.Answer answer)) {
            tree.put("status", "failed");
            tree.put("message", ((LinearAnswer.None) linear).reason());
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
        tree.put("leaves_out_events", !statistics.outcomes().isEmpty());
        tree.put("columns", columns);
        tree.put(
                "final_covariance_m2",
                Arrays.stream(answer.arrival().getData())
                        .map(row -> Arrays.stream(row).boxed().toList())
                        .toList());
        return tree;
    }
}
