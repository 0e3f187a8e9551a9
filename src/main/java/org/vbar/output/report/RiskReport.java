package org.vbar.output.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.vbar.output.terminal.RiskTable;
import org.vbar.study.montecarlo.Estimate;
import org.vbar.study.montecarlo.store.PackedScenario;
import org.vbar.study.risk.Drivers;
import org.vbar.study.risk.Hazard;
import org.vbar.study.risk.RiskFindings;
import org.vbar.study.risk.Stratum;
import org.vbar.study.risk.SubsetSimulation;

/** The page of a risk study. */
public final class RiskReport {
    private RiskReport() {}

    public static Page of(RiskFindings findings) {
        Hazard hazard = findings.study().hazard();
        Estimate probability = findings.probability();
        Map<String, Object> figure = new Fields()
                .with("label", hazard.figure().label())
                .with("kind", StudyPanels.kind(hazard.figure()))
                .with("above", hazard.above())
                .with("limit", hazard.limit())
                .map();
        List<Panel> panels = new ArrayList<>();
        panels.add(Panel.of(
                "risk",
                "Probability against the limit",
                new Fields()
                        .with("figure", figure)
                        .with("answer", StudyPanels.triple(probability))
                        .with(
                                "values",
                                findings.curve().stream()
                                        .map(RiskFindings.Exceedance::value)
                                        .toList())
                        .with(
                                "probabilities",
                                findings.curve().stream()
                                        .map(point -> StudyPanels.triple(point.probability()))
                                        .toList())
                        .map(),
                "risk/risk.js"));
        Drivers drivers = findings.drivers();
        if (!drivers.sources().isEmpty() || !drivers.draws().isEmpty()) {
            panels.add(drivers(
                    drivers, findings.isUpperBound() ? "What drives the worst flights" : "What drives the failure"));
        }
        if (!findings.examples().isEmpty()) {
            panels.add(Panel.of(
                    "examples",
                    "Failing flights",
                    new Fields()
                            .with("figure", figure)
                            .with(
                                    "flights",
                                    findings.examples().stream()
                                            .map(example -> example(hazard, example))
                                            .toList())
                            .map()));
        }
        findings.bundle()
                .ifPresent(bundle -> panels.add(Panel.of(
                        "bundle",
                        "Their trajectories",
                        StudyPanels.bundle(bundle, "Flight", curve -> "Failed"),
                        "montecarlo/charts.js")));
        panels.add(Panel.of("levels", "Levels", Map.of("levels", levels(findings))));
        panels.add(Panel.of(
                "scenario",
                "Scenario",
                Map.of("text", PackedScenario.of(findings.study().scenario()).text())));
        return new Page(
                "Risk study",
                findings.study().scenario().name(),
                RiskTable.describe(findings),
                new Page.Verdict(
                        findings.isUpperBound(),
                        findings.isUpperBound() ? "No failure found" : RiskTable.number(probability.value()),
                        RiskTable.verdict(findings)),
                findings.warnings(),
                panels);
    }

    private static Panel drivers(Drivers drivers, String title) {
        return Panel.of(
                "drivers",
                title,
                new Fields()
                        .with(
                                "sources",
                                drivers.sources().stream()
                                        .map(source -> List.of(source.source(), source.share()))
                                        .toList())
                        .with(
                                "draws",
                                drivers.draws().stream()
                                        .map(draw -> List.of(draw.name(), draw.mean(), draw.rms()))
                                        .toList())
                        .map());
    }

    private static List<?> example(Hazard hazard, RiskFindings.Example example) {
        return List.of(
                example.file(),
                hazard.value(example.margin()),
                hazard.value(example.onOrekit().orElse(Double.NaN)),
                example.onOrekit().isEmpty() ? "" : example.isConfirmed() ? "Confirmed" : "Does not fail");
    }

    private static List<List<?>> levels(RiskFindings findings) {
        List<List<?>> rows = new ArrayList<>();
        for (Stratum stratum : findings.strata()) {
            for (SubsetSimulation.Level level : stratum.outcome().levels()) {
                rows.add(List.of(
                        stratum.name(),
                        level.search(),
                        RiskTable.number(stratum.share() * level.probability()),
                        level.flights(),
                        level.failing(),
                        level.accepted()));
            }
        }
        return rows;
    }
}
