package org.vbar.output.files;

import java.util.LinkedHashMap;
import java.util.Map;
import org.vbar.storage.Version;
import org.vbar.study.montecarlo.SampleOrder;
import org.vbar.study.sweep.Sweep;
import org.vbar.study.sweep.SweepFindings;
import org.vbar.study.sweep.SweepGrid;
import org.vbar.study.sweep.Variation;

/** The tree of a sweep's {@code summary.json}. */
public final class SweepSummary {
    private static final int FORMAT = 1;

    private SweepSummary() {}

    public static Map<String, Object> of(SweepFindings findings) {
        Sweep sweep = findings.sweep();
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("format", FORMAT);
        tree.put("version", Version.NUMBER);
        tree.put("scenario", sweep.first().name());
        tree.put("engine", sweep.kind().key());
        tree.put("samples", sweep.samples().map(SampleOrder::samples));
        tree.put("seed", sweep.samples().map(SampleOrder::seed));
        tree.put(
                "vary",
                sweep.grid().variations().stream().map(SweepSummary::variation).toList());
        tree.put("cells", findings.rows().size());
        tree.put("failed", findings.failed());
        Map<String, Object> failures = new LinkedHashMap<>();
        findings.failures().forEach((cause, cells) -> failures.put(cause, cells.size()));
        tree.put("failures", failures);
        tree.put("best", findings.best().map(best -> best(sweep.grid(), best)));
        tree.put("warnings", findings.warnings());
        return tree;
    }

    private static Map<String, Object> variation(Variation variation) {
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("path", variation.path());
        tree.put("unit", variation.choices().get(0).cell() instanceof String ? "" : variation.unit());
        tree.put(
                "values",
                variation.choices().stream().map(Variation.Choice::text).toList());
        return tree;
    }

    private static Map<String, Object> best(SweepGrid grid, SweepFindings.Best best) {
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("column", best.column());
        tree.put("value", best.value());
        tree.put("settings", grid.settings(best.flown().choices()));
        tree.put("cell", best.cell());
        tree.put("flights", best.flights());
        return tree;
    }
}
