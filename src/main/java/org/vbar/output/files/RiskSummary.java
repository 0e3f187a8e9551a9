package org.vbar.output.files;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.vbar.storage.Version;
import org.vbar.study.montecarlo.Estimate;
import org.vbar.study.risk.Hazard;
import org.vbar.study.risk.RiskFindings;
import org.vbar.study.risk.RiskStudy;
import org.vbar.study.risk.Stratum;
import org.vbar.study.risk.SubsetSimulation;

/** The tree of {@code risk.json}. It holds no time and no path, so that the same study gives the same bytes. */
public final class RiskSummary {
    private static final int FORMAT = 1;

    private RiskSummary() {}

    public static Map<String, Object> of(RiskFindings findings) {
        RiskStudy study = findings.study();
        Hazard hazard = study.hazard();
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("format", FORMAT);
        tree.put("version", Version.NUMBER);
        tree.put("scenario", study.scenario().name());
        tree.put("engine", study.samples().order().propagator().key());
        tree.put("seed", study.seed());
        tree.put("of", hazard.text());
        tree.put("column", hazard.figure().name());
        tree.put("limit", hazard.limit());
        put(tree, findings.probability());
        tree.put("confidence", Estimate.CONFIDENCE);
        tree.put("upper_bound_only", findings.isUpperBound());
        tree.put("flights", findings.flights());
        tree.put("worst", findings.worst());
        tree.put(
                "failing_flights",
                findings.examples().stream()
                        .map(example -> example(hazard, example))
                        .toList());
        Map<String, Object> sources = new LinkedHashMap<>();
        findings.drivers().sources().forEach(source -> sources.put(source.source(), source.share()));
        tree.put("sources", sources);
        tree.put(
                "largest_draws",
                findings.drivers().draws().stream()
                        .map(draw -> new TreeMap<>(
                                Map.of("name", draw.name(), "mean_sigmas", draw.mean(), "rms_sigmas", draw.rms())))
                        .toList());
        tree.put(
                "searches", findings.strata().stream().map(RiskSummary::stratum).toList());
        tree.put(
                "curve",
                findings.curve().stream()
                        .map(point -> put(new LinkedHashMap<>(Map.of("value", point.value())), point.probability()))
                        .toList());
        tree.put("warnings", findings.warnings());
        return tree;
    }

    private static Map<String, Object> put(Map<String, Object> tree, Estimate probability) {
        tree.put("probability", probability.value());
        tree.put("probability_interval", List.of(probability.low(), probability.high()));
        return tree;
    }

    private static Map<String, Object> example(Hazard hazard, RiskFindings.Example example) {
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("draws", example.file());
        tree.put("value", hazard.value(example.margin()));
        tree.put("orekit_value", hazard.value(example.onOrekit().orElse(Double.NaN)));
        tree.put(
                "confirmed",
                Optional.of(example.isConfirmed())
                        .filter(checked -> example.onOrekit().isPresent()));
        return tree;
    }

    private static Map<String, Object> stratum(Stratum stratum) {
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("events", stratum.events());
        tree.put("share", stratum.share());
        put(tree, stratum.outcome().probability());
        tree.put(
                "levels",
                stratum.outcome().levels().stream().map(RiskSummary::level).toList());
        return tree;
    }

    private static Map<String, Object> level(SubsetSimulation.Level level) {
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("pass", level.search());
        tree.put("share", level.probability());
        tree.put("flights", level.flights());
        tree.put("failing", level.failing());
        tree.put("accepted", level.accepted());
        return tree;
    }
}
