package org.vbar.output.files;

import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.vbar.orbit.Axis;
import org.vbar.safety.Assessment;
import org.vbar.safety.CriticalPoint;
import org.vbar.safety.Drift;
import org.vbar.safety.Rule;
import org.vbar.safety.RuleVerdict;
import org.vbar.storage.Csv;
import org.vbar.units.Words;

/** A flight's safety for {@code summary.json} and {@code drifts.csv}. */
public record SafetyFiles(Assessment assessment) {

    /** The summary's {@code safety}. */
    Map<String, Object> fields() {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("status", assessment.violation().isPresent() ? "broken" : "ok");
        fields.put("closest_m", assessment.closest().range());
        fields.put("closest_met_s", assessment.closest().time());
        fields.put("rules", assessment.verdicts().stream().map(this::rule).toList());
        fields.put("drifts", assessment.worstByStep().stream().map(this::row).toList());
        return fields;
    }

    private Map<String, Object> rule(RuleVerdict verdict) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("rule", verdict.rule().key());
        fields.put("status", verdict.broken() ? "broken" : "ok");
        fields.put("step", verdict.pass().map(pass -> assessment.nameOf(verdict.step())));
        fields.put("met_s", verdict.pass().map(CriticalPoint::time));
        fields.put("range_m", verdict.pass().map(CriticalPoint::range));
        fields.put("message", Words.sentence(verdict.text()));
        return fields;
    }

    public void drifts(Writer out) throws IOException {
        Csv.write(
                out,
                columns().keySet(),
                assessment.drifts().stream().map(drift -> row(drift).values()).toList(),
                assessment.steps());
    }

    private Map<String, Object> row(Drift drift) {
        Map<String, Object> row = new LinkedHashMap<>();
        columns().forEach((name, column) -> row.put(name, column.apply(drift)));
        return row;
    }

    private Map<String, Function<Drift, Object>> columns() {
        Map<String, Function<Drift, Object>> columns = new LinkedHashMap<>();
        columns.put("step", this::name);
        columns.put("burn", drift -> drift.burn() + 1);
        columns.put("failure", Drift::failure);
        columns.put("delivered_percent", drift -> 100 * drift.delivered());
        columns.put("met_s", Drift::start);
        columns.put("duration_s", drift -> drift.end() - drift.start());
        columns.put("reenters", Drift::reenters);
        columns.put("status", drift -> drift.breach().isPresent() ? "unsafe" : "safe");
        columns.put("enters", SafetyFiles::enters);
        columns.put("closest_m", drift -> drift.closest().range());
        columns.put("closest_met_s", drift -> drift.closest().time());
        for (Axis axis : Axis.values()) {
            columns.put(
                    "closest_" + axis.key() + "_m",
                    drift -> drift.closest().position().get(axis));
        }
        return columns;
    }

    private static Optional<String> enters(Drift drift) {
        return drift.breach().map(rule -> rule == Rule.PASSIVE ? "clearance" : rule.key());
    }

    private String name(Drift drift) {
        return assessment.nameOf(drift.step());
    }
}
