package org.vbar.study.validity;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * What a study found.
 *
 * @param outcomes in the grid's order
 */
public record Survey(ValidityStudy study, Map<Cell, Outcome> outcomes) {
    /**
     * One cell.
     *
     * @param failure why it could not be flown, as when the chaser re-enters; empty if it was flown
     */
    public record Outcome(Cell cell, Judgement judgement, String failure) {
        public boolean isFlown() {
            return failure.isEmpty();
        }
    }

    public Outcome at(Cell cell) {
        return Objects.requireNonNull(outcomes.get(cell));
    }

    /** A sentence on the cells that could not be flown, if there are any. */
    public Optional<String> failures() {
        List<Outcome> failed =
                outcomes.values().stream().filter(outcome -> !outcome.isFlown()).toList();
        return failed.stream()
                .findFirst()
                .map(first -> failed.size() + " of the cells could not be flown, and are not counted. In the first, "
                        + first.failure());
    }

    /** Of the cells that could be flown. */
    public List<Judgement> judgements() {
        return outcomes.values().stream()
                .filter(Outcome::isFlown)
                .map(Outcome::judgement)
                .toList();
    }
}
