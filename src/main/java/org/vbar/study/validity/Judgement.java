package org.vbar.study.validity;

import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import org.vbar.relative.ModelKind;

/**
 * How every model fared on one passage.
 *
 * @param tolerance in metres
 * @param verdicts without the models that do not apply
 */
public record Judgement(double tolerance, Map<ModelKind, ModelVerdict> verdicts) {
    public Optional<ModelVerdict> of(ModelKind model) {
        return Optional.ofNullable(verdicts.get(model));
    }

    /** Whether the model stays within the tolerance all the way. */
    public boolean holds(ModelKind model) {
        return of(model).filter(verdict -> verdict.worst().size() <= tolerance).isPresent();
    }

    public Optional<ModelKind> simplest() {
        return Arrays.stream(ModelKind.values()).filter(this::holds).findFirst();
    }

    /** The simplest model that holds on every one of some passages. */
    public static Optional<ModelKind> simplest(Collection<Judgement> judgements) {
        return Arrays.stream(ModelKind.values())
                .filter(model -> !judgements.isEmpty() && judgements.stream().allMatch(j -> j.holds(model)))
                .findFirst();
    }
}
