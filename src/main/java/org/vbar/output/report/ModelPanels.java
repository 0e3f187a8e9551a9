package org.vbar.output.report;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vbar.relative.ModelKind;
import org.vbar.study.validity.ErrorCause;
import org.vbar.study.validity.Judgement;
import org.vbar.study.validity.ModelVerdict;
import org.vbar.study.validity.Standing;
import org.vbar.study.validity.Tolerance;

/** What the two pages of {@code vbar models} share. The noun is "cell" or "leg". */
final class ModelPanels {
    static final List<String> CAUSES =
            Arrays.stream(ErrorCause.values()).map(ErrorCause::label).toList();

    private ModelPanels() {}

    static Page.Verdict verdict(List<Judgement> judgements, Tolerance tolerance, String noun) {
        Optional<ModelKind> simplest = Judgement.simplest(judgements);
        return new Page.Verdict(
                simplest.isPresent(),
                simplest.map(model -> "Use " + model.key()).orElse("Take care"),
                Standing.conclusion(judgements, tolerance, noun));
    }

    static Panel standings(List<Judgement> judgements, String noun) {
        List<Map<String, Object>> rows = Standing.of(judgements).stream()
                .map(standing -> Map.<String, Object>of(
                        "model", standing.model().key(),
                        "holds", standing.holds(),
                        "worst", standing.worst(),
                        "cause", standing.cause().map(ErrorCause::label)))
                .toList();
        return Panel.of(
                "standings",
                "",
                Map.of("rows", rows, "count", judgements.size(), "noun", noun),
                "models/models.css",
                "models/shared.js");
    }

    /** The size of a model's worst error and then of each of its parts; NaN for what is not known. */
    static float[] worst(Judgement judgement, ModelKind model) {
        float[] sizes = new float[1 + CAUSES.size()];
        Arrays.fill(sizes, Float.NaN);
        judgement.of(model).map(ModelVerdict::worst).ifPresent(miss -> {
            sizes[0] = (float) miss.size();
            miss.split().ifPresent(split -> {
                int next = 1;
                for (ErrorCause cause : ErrorCause.values()) {
                    sizes[next++] = (float) split.part(cause).norm();
                }
            });
        });
        return sizes;
    }
}
