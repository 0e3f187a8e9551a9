package org.vbar.output.terminal;

import org.vbar.safety.Assessment;
import org.vbar.safety.Drift;
import org.vbar.safety.RuleVerdict;
import org.vbar.units.Words;

/** A flight's safety for the terminal. */
record SafetyTable(Assessment assessment) {
    /** A line for each rule, and the worst drift of each step. */
    String text() {
        StringBuilder text = new StringBuilder("Closest approach: %s at MET %s.\n"
                .formatted(
                        Words.length(assessment.closest().range(), 0.1),
                        Words.met(assessment.closest().time())));
        for (RuleVerdict verdict : assessment.verdicts()) {
            text.append(verdict.broken() ? "BROKEN  " : "Kept    ")
                    .append(Words.printable(Words.sentence(verdict.text())))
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
                    assessment.nameOf(drift.step()),
                    String.valueOf(count),
                    assessment.describe(drift),
                    Words.length(drift.closest().range(), 0.1),
                    Words.duration(Math.rint(drift.closest().time() - drift.start())),
                    drift.outcome());
        }
        return table;
    }
}
