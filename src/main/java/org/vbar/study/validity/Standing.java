package org.vbar.study.validity;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.vbar.relative.ModelKind;

/**
 * One model over all the cells of a study or all the legs of a flight.
 *
 * @param holds on how many it stays within the tolerance
 * @param simplest on how many it is the simplest that does
 * @param worst its largest error; absent if it applies to none
 * @param cause the largest part of its error most often, where it does not hold
 */
public record Standing(ModelKind model, long holds, long simplest, Optional<Double> worst, Optional<ErrorCause> cause) {
    public static List<Standing> of(List<Judgement> judgements) {
        return Arrays.stream(ModelKind.values())
                .map(model -> of(model, judgements))
                .toList();
    }

    private static Standing of(ModelKind model, List<Judgement> judgements) {
        List<ErrorCause> causes = judgements.stream()
                .filter(judgement -> !judgement.holds(model))
                .flatMap(judgement ->
                        judgement.of(model).flatMap(verdict -> verdict.worst().cause()).stream())
                .toList();
        return new Standing(
                model,
                judgements.stream().filter(judgement -> judgement.holds(model)).count(),
                judgements.stream()
                        .filter(judgement -> judgement.simplest().equals(Optional.of(model)))
                        .count(),
                judgements.stream()
                        .flatMap(judgement -> judgement.of(model).stream())
                        .map(verdict -> verdict.worst().size())
                        .max(Comparator.naturalOrder()),
                causes.stream().distinct().max(Comparator.comparingInt(cause -> Collections.frequency(causes, cause))));
    }

    /** The answer in a sentence; {@code noun} is "cell" or "leg". */
    public static String conclusion(List<Judgement> judgements, Tolerance tolerance, String noun) {
        if (judgements.isEmpty()) {
            return "There is no " + noun + " to judge the models on.";
        }
        String within = "within " + tolerance.describe();
        Optional<ModelKind> simplest = Judgement.simplest(judgements);
        if (simplest.isPresent()) {
            return "The simplest model that suffices is %s: it stays %s in every %s."
                    .formatted(simplest.get().key(), within, noun);
        }
        Standing best = Collections.max(of(judgements), Comparator.comparingLong(Standing::holds));
        return best.holds == 0
                ? "No linear model suffices: none stays %s in any %s. Use the numerical truth.".formatted(within, noun)
                : "No linear model suffices in every %s. The best is %s, %s in %s of %s."
                        .formatted(noun, best.model.key(), within, best.holds, judgements.size());
    }
}
