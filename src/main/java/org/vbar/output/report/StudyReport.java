package org.vbar.output.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hipparchus.linear.RealMatrix;
import org.vbar.dispersion.Source;
import org.vbar.orbit.LocalVector;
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
        panels.add(panel("bundle", "Trajectories", bundle(findings.bundle())));
        findings.budget().ifPresent(budget -> panels.add(panel("budget", "Error budget", budget(budget))));
        panels.add(panel("convergence", "Convergence", convergence()));
        if (statistics.success().count() > 0) {
            panels.add(panel("worst", "Worst samples", worst()));
        }
        panels.add(panel("inputs", "Inputs", inputs()));
        long failed = statistics.success().of() - statistics.success().count();
        return new Page(
                "Monte Carlo study",
                study.scenario().name(),
                StudyTable.describe(study.order()),
                new Page.Verdict(
                        failed == 0,
                        failed == 0 ? "No failures" : String.format(Locale.ROOT, "%,d failed", failed),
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
        String kind =
                switch (one.column().kind()) {
                    case BURN, COMPONENT, SPEED -> "speed";
                    case LENGTH -> "length";
                    case MASS -> "mass";
                    case TIME -> "time";
                    case FLAG -> "plain";
                };
        return new TreeMap<>(Map.of(
                "name", one.column().name(),
                "label", one.column().label(),
                "kind", kind,
                "nominal", one.nominal(),
                "mean", triple(one.mean()),
                "sigma", triple(one.sigma()),
                "range", List.of(one.least(), one.most()),
                "percentiles",
                        Stream.of(50.0, 95.0, 99.0, 99.73)
                                .map(one::percentile)
                                .map(StudyReport::triple)
                                .toList(),
                "histogram", one.histogram()));
    }

    private static List<Double> triple(Estimate estimate) {
        return List.of(estimate.value(), estimate.low(), estimate.high());
    }

    private Map<String, ?> arrival() {
        Optional<List<double[]>> covariance =
                statistics.arrivalCovariance().map(RealMatrix::getData).map(rows -> List.<double[]>of(rows));
        return Map.of(
                "index", statistics.firstSuccesses().stream().map(Sample::index).toList(),
                "points",
                        axes(
                                statistics.firstSuccesses().stream()
                                        .map(study::arrival)
                                        .toList(),
                                true),
                "nominal", axes(List.of(study.arrival(study.nominal())), true),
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

    /** Radial, along and cross, each as one array. */
    private static List<?> axes(List<LocalVector> points, boolean precise) {
        return Stream.<ToDoubleFunction<LocalVector>>of(LocalVector::radial, LocalVector::along, LocalVector::cross)
                .map(axis -> points.stream().mapToDouble(axis).toArray())
                .map(values -> precise ? (Object) values : floats(values))
                .toList();
    }

    private static float[] floats(double[] values) {
        float[] floats = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            floats[i] = (float) values[i];
        }
        return floats;
    }

    private Map<String, ?> bundle(Bundle bundle) {
        List<LocalVector> nominal = bundle.nominal().positions();
        List<List<?>> samples = new ArrayList<>();
        for (Bundle.Curve curve : bundle.samples()) {
            // As departures from the nominal path, which keep their figures however far away the target is.
            List<LocalVector> departures = new ArrayList<>();
            for (int point = 0; point < curve.positions().size(); point++) {
                departures.add(curve.positions().get(point).minus(nominal.get(point)));
            }
            samples.add(List.of(curve.index(), role(curve), axes(departures, false)));
        }
        return Map.of(
                "stations",
                        bundle.stations().stream()
                                .map(station -> List.of(station.name(), station.point()))
                                .toList(),
                "times", bundle.nominal().times(),
                "nominal", axes(nominal, true),
                "samples", samples);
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
                .map(StudyReport::triple)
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
