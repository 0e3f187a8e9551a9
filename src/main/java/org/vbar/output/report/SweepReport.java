package org.vbar.output.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.vbar.output.terminal.SweepTable;
import org.vbar.study.montecarlo.Figures;
import org.vbar.study.montecarlo.Sample;
import org.vbar.study.montecarlo.store.PackedScenario;
import org.vbar.study.sweep.Sweep;
import org.vbar.study.sweep.SweepFindings;
import org.vbar.study.sweep.Variation;

/** The page of a sweep: a curve over one key, or a map over two. */
public final class SweepReport {
    /** A large sweep's page holds only as many columns as keep it under this many numbers. */
    private static final int MOST_VALUES = 500_000;

    private static final int MOST_MESSAGES = 2000;

    private SweepReport() {}

    public static Page of(SweepFindings findings) {
        Sweep sweep = findings.sweep();
        long failed = findings.failed();
        List<Panel> panels = new ArrayList<>();
        panels.add(Panel.of(
                "sweep", sweep.grid().variations().size() == 1 ? "Curve" : "Map", data(findings), "sweep/sweep.js"));
        panels.add(Panel.of("cells", "Cells", Map.of()));
        panels.add(Panel.of(
                "inputs",
                "Scenario of the first cell",
                Map.of("scenario", PackedScenario.of(sweep.first()).text())));
        return new Page(
                "Sweep",
                sweep.first().name(),
                SweepTable.describe(sweep),
                new Page.Verdict(
                        failed == 0,
                        failed == 0 ? "No failures" : failed + " failed",
                        SweepTable.verdict(findings)
                                + findings.best()
                                        .map(best -> " " + SweepTable.best(findings, best))
                                        .orElse("")),
                findings.warnings(),
                panels);
    }

    private static Map<String, Object> data(SweepFindings findings) {
        List<List<?>> failures = new ArrayList<>();
        findings.failures()
                .forEach((cause, cells) -> cells.forEach(cell -> {
                    Sample.Fault fault = cell.fault().orElseThrow();
                    failures.add(List.of(
                            cell.index(), cause, fault.step(), failures.size() < MOST_MESSAGES ? fault.message() : ""));
                }));
        return new Fields()
                .with(
                        "keys",
                        findings.sweep().grid().variations().stream()
                                .map(SweepReport::key)
                                .toList())
                .with("columns", columns(findings))
                .with("headline", SweepTable.headline(findings))
                .with("subject", findings.subject())
                .with("failures", failures)
                .with(
                        "best",
                        findings.best()
                                .map(best -> new Fields()
                                        .with("cell", best.cell())
                                        .with("value", best.value())
                                        .with(
                                                "numbers",
                                                best.flown().choices().stream()
                                                        .map(Variation.Choice::number)
                                                        .toList())
                                        .map()))
                .map();
    }

    private static Map<String, Object> key(Variation key) {
        Variation.Choice first = key.choices().get(0);
        String unit =
                key.isNumeric() && first.cell() instanceof String ? key.unit() + " from " + first.text() : key.unit();
        return new Fields()
                .with("path", key.path())
                .with("unit", unit)
                .with(
                        "texts",
                        key.choices().stream().map(Variation.Choice::label).toList())
                .with(
                        "numbers",
                        key.choices().stream().map(Variation.Choice::number).toList())
                .map();
    }

    /** Without those that are the same in every cell. */
    private static List<List<?>> columns(SweepFindings findings) {
        List<String> names = findings.names();
        List<String> headline = SweepTable.headline(findings);
        List<List<?>> columns = new ArrayList<>();
        for (String name :
                Stream.concat(headline.stream(), names.stream()).distinct().toList()) {
            int place = names.indexOf(name);
            double[] values = findings.rows().stream()
                    .map(Figures::sample)
                    .mapToDouble(row -> row.succeeded() ? row.value(place) : Double.NaN)
                    .toArray();
            if (headline.contains(name)
                    || ((columns.size() + 1L) * values.length <= MOST_VALUES
                            && Arrays.stream(values)
                                            .filter(Double::isFinite)
                                            .distinct()
                                            .limit(2)
                                            .count()
                                    > 1)) {
                columns.add(List.of(name, values));
            }
        }
        return columns;
    }
}
