package org.vbar.output.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hipparchus.linear.RealMatrix;
import org.vbar.dispersion.Source;
import org.vbar.output.terminal.StudyTable;
import org.vbar.study.montecarlo.Budget;
import org.vbar.study.montecarlo.Bundle;
import org.vbar.study.montecarlo.Column;
import org.vbar.study.montecarlo.Distribution;
import org.vbar.study.montecarlo.Estimate;
import org.vbar.study.montecarlo.Findings;
import org.vbar.study.montecarlo.MonteCarloStudy;
import org.vbar.study.montecarlo.Sample;
import org.vbar.study.montecarlo.Statistics;
import org.vbar.study.montecarlo.Statistics.Checkpoint;
import org.vbar.study.montecarlo.store.PackedScenario;

/** The page of a dispersion study. */
public record StudyReport(Findings findings, MonteCarloStudy study, Statistics statistics) {
    public static Page of(Findings findings) {
        return new StudyReport(findings, findings.study(), findings.statistics()).page();
    }

    private Page page() {
        List<Panel> panels = new ArrayList<>();
        panels.add(panel("headline", "", headline()));
        if (!statistics.failures().isEmpty() || !statistics.flags().isEmpty()) {
            panels.add(panel("failures", "Failures", failures()));
        }
        if (statistics.success().count() > 0) {
            panels.add(panel("statistics", "Statistics", columns()));
            panels.add(panel("arrival", "Arrival", arrival()));
        }
        LinearPanel.of(findings).ifPresent(panels::add);
        panels.add(panel("bundle", "Trajectories", StudyPanels.bundle(findings.bundle(), "Sample", this::role)));
        panels.add(SpacePanel.ofStudy(study.scenario()));
        findings.budget().ifPresent(budget -> panels.add(panel("budget", "Error budget", budget(budget))));
        panels.add(panel("convergence", "Convergence", convergence()));
        if (statistics.success().count() > 0) {
            panels.add(panel("worst", "Worst samples", worst()));
        }
        panels.add(panel("inputs", "Inputs", inputs()));

        return new Page(
                "Monte Carlo study",
                study.scenario().name(),
                StudyTable.describe(study.order()),
                new Page.Verdict(
                        statistics.success().count() == statistics.success().of(),
                        StudyTable.heading(statistics.success()),
                        StudyTable.verdict(statistics.success())),
                findings.warnings(),
                panels);
    }

    private static Panel panel(String id, String title, Map<String, ?> data) {
        // Sorted, since the order of Map.of changes from run to run, and the page should not.
        return Panel.of(
                id, title, new TreeMap<>(data), "montecarlo/study.css", "montecarlo/tables.js", "montecarlo/charts.js");
    }

    private Map<String, ?> headline() {
        Estimate success = statistics.success().probability();
        return Map.of(
                "success", List.of(StudyTable.percent(success.value()), StudyTable.percent(success.low())),
                "total", column(statistics.distribution(Column.TOTAL)),
                "propellant", column(statistics.distribution(Column.PROPELLANT)),
                "miss", column(statistics.distribution(Column.MISS)),
                "check",
                        findings.check()
                                .map(check -> List.of(
                                        check.isWithinBounds(),
                                        check.burn(),
                                        check.arrival(),
                                        check.samples().size())));
    }

    private Map<String, ?> failures() {
        List<List<?>> steps = new ArrayList<>();
        for (Statistics.Failures cause : statistics.failures()) {
            for (Statistics.AtStep step : cause.steps()) {
                steps.add(List.of(
                        cause.chance().label(),
                        step.fault().step(),
                        step.count(),
                        step.firstSample(),
                        step.fault().message()));
            }
        }
        return Map.of(
                "causes",
                chances(statistics.failures().stream().map(Statistics.Failures::chance)),
                "flags",
                chances(statistics.flags().stream()),
                "steps",
                steps,
                "outcomes",
                statistics.outcomes().stream()
                        .map(one -> List.of(StudyTable.label(one), one.samples(), chances(one.shares().stream())))
                        .toList());
    }

    private static List<?> chances(Stream<Statistics.Chance> chances) {
        return chances.map(chance -> List.of(chance.label(), chance.count(), StudyTable.chance(chance.probability())))
                .toList();
    }

    private Map<String, ?> columns() {
        return Map.of(
                "columns",
                        StudyTable.inReadingOrder(statistics).stream()
                                .map(StudyReport::column)
                                .toList(),
                "components",
                        statistics.distributions().stream()
                                .filter(one -> one.column().kind() == Column.Kind.COMPONENT)
                                .map(StudyReport::column)
                                .toList());
    }

    private static Map<String, ?> column(Distribution one) {

        return new TreeMap<>(Map.of(
                "name", one.column().name(),
                "label", one.column().label(),
                "kind", StudyPanels.kind(one.column()),
                "nominal", one.nominal(),
                "mean", StudyPanels.triple(one.mean()),
                "sigma", StudyPanels.triple(one.sigma()),
                "range", List.of(one.least(), one.most()),
                "percentiles",
                        Stream.of(50.0, 95.0, 99.0, 99.73)
                                .map(one::percentile)
                                .map(StudyPanels::triple)
                                .toList(),
                "histogram", one.histogram()));
    }

    private Map<String, ?> arrival() {
        Optional<List<double[]>> covariance =
                statistics.arrivalCovariance().map(RealMatrix::getData).map(rows -> List.<double[]>of(rows));
        return Map.of(
                "index", statistics.firstSuccesses().stream().map(Sample::index).toList(),
                "points",
                        StudyPanels.axes(
                                statistics.firstSuccesses().stream()
                                        .map(study::arrival)
                                        .toList(),
                                true),
                "nominal", StudyPanels.axes(List.of(study.arrival(study.nominal())), true),
                "mean",
                        Stream.of("radial", "along", "cross")
                                .map(axis -> statistics
                                        .distribution("final_" + axis + "_m")
                                        .mean()
                                        .value())
                                .toList(),
                "covariance", covariance,
                "count", statistics.success().count());
    }

    private String role(Bundle.Curve curve) {
        if (curve.failed()) {
            return "Failed";
        }
        if (statistics.costliest().get(0).index() == curve.index()) {
            return "Costliest";
        }
        return statistics.farthest().get(0).index() == curve.index() ? "Largest miss" : "";
    }

    private static Map<String, ?> budget(Budget budget) {
        Function<Budget.Entry, List<?>> row = entry -> List.of(
                entry.source(),
                entry.costRise(),
                entry.costRms(),
                budget.costShare(entry),
                entry.missRms(),
                budget.missShare(entry),
                entry.failed());
        return Map.of(
                "samples", budget.samples(),
                "sources", budget.sources().stream().map(row).toList(),
                "together", row.apply(budget.together()));
    }

    private Map<String, ?> convergence() {
        return Map.of(
                "samples",
                        statistics.convergence().stream()
                                .map(Checkpoint::samples)
                                .toList(),
                "mean", history(Checkpoint::meanTotal),
                "sigma", history(Checkpoint::sigmaTotal),
                "miss", history(Checkpoint::meanMiss),
                "success", history(Checkpoint::success));
    }

    private List<?> history(Function<Checkpoint, Estimate> figure) {
        return statistics.convergence().stream()
                .map(figure)
                .map(StudyPanels::triple)
                .toList();
    }

    private Map<String, ?> worst() {
        return Map.of(
                "seed", Long.toString(study.order().seed()),
                "costliest", statistics.costliest().stream().map(this::worst).toList(),
                "farthest", statistics.farthest().stream().map(this::worst).toList());
    }

    /** With the step that went furthest over its nominal size. */
    private List<?> worst(Sample sample) {
        String step = "";
        double over = 0;
        for (int column = 0; column < study.columns().size(); column++) {
            double excess = sample.value(column) - study.nominal().value(column);
            if (study.columns().get(column).kind() == Column.Kind.BURN && excess > over) {
                step = study.columns().get(column).label();
                over = excess;
            }
        }
        return List.of(
                sample.index(),
                sample.value(study.place(Column.TOTAL)),
                sample.value(study.place(Column.MISS)),
                step,
                over);
    }

    private Map<String, ?> inputs() {
        return Map.of(
                "sources",
                        study.scenario().dispersions().sources().stream()
                                .map(Source::key)
                                .toList(),
                "scenario", PackedScenario.of(study.scenario()).text());
    }
}
