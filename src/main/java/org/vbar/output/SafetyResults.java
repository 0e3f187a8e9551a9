package org.vbar.output;

import static org.vbar.output.TextTable.fixed;

import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.vbar.guidance.Step;
import org.vbar.guidance.Words;
import org.vbar.orbit.Axis;
import org.vbar.safety.Assessment;
import org.vbar.safety.Drift;
import org.vbar.safety.Pass;
import org.vbar.safety.Rule;
import org.vbar.safety.Verdict;
import org.vbar.scenario.Scenario;

/** A flight's safety for the terminal, {@code summary.json} and {@code drifts.csv}. */
public record SafetyResults(Scenario scenario, Assessment assessment) {
    /** A line for each rule, and the worst drift of each step. */
    String text() {
        StringBuilder text = new StringBuilder("Closest approach: %s at MET %s.\n"
                .formatted(
                        distance(assessment.closest().range()),
                        Words.met(assessment.closest().time())));
        for (Verdict verdict : assessment.verdicts()) {
            text.append(verdict.broken() ? "BROKEN  " : "Kept    ")
                    .append(TextTable.printable(sentence(verdict.text())))
                    .append('\n');
        }
        return assessment.drifts().isEmpty() ? text.toString() : text + "\n" + table();
    }

    private TextTable table() {
        TextTable table = new TextTable()
                .words("Step")
                .numbers("Drifts", "")
                .words("The worst")
                .numbers("Closest", "")
                .numbers("After", "")
                .words("Outcome");
        for (Drift drift : assessment.worstByStep()) {
            long count = assessment.drifts().stream()
                    .filter(other -> other.step() == drift.step())
                    .count();
            table.add(
                    name(drift),
                    String.valueOf(count),
                    assessment.describe(drift),
                    distance(drift.closest().range()),
                    Words.duration(Math.rint(drift.closest().time() - drift.start())),
                    outcome(drift));
        }
        return table;
    }

    /** Whether a drift is safe, in a few words. */
    public static String outcome(Drift drift) {
        return drift.breach()
                .map(rule -> "UNSAFE: " + (rule == Rule.PASSIVE ? "clearance" : rule.label()))
                .orElse(drift.reenters() ? "clear, but re-enters" : "safe");
    }

    /** With a capital and a full stop. */
    public static String sentence(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1) + ".";
    }

    private static String distance(double metres) {
        return metres < 10_000 ? fixed(metres, 1) + " m" : fixed(metres / 1000, 1) + " km";
    }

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

    private Map<String, Object> rule(Verdict verdict) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("rule", verdict.rule().key());
        fields.put("status", verdict.broken() ? "broken" : "ok");
        fields.put("step", verdict.pass().map(pass -> scenario.plan().nameOf(verdict.step())));
        fields.put("met_s", verdict.pass().map(Pass::time));
        fields.put("range_m", verdict.pass().map(Pass::range));
        fields.put("message", sentence(verdict.text()));
        return fields;
    }

    public void drifts(Writer out) throws IOException {
        Csv.write(
                out,
                columns().keySet(),
                assessment.drifts().stream().map(drift -> row(drift).values()).toList(),
                scenario.plan().steps().stream().map(Step::name).toList());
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
        columns.put("enters", SafetyResults::enters);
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
        return scenario.plan().nameOf(drift.step());
    }
}
