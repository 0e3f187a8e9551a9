package org.vbar;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.vbar.environment.Almanac;
import org.vbar.input.text.Document;
import org.vbar.output.ModelResults;
import org.vbar.relative.ModelKind;
import org.vbar.storage.ResultFolder;
import org.vbar.study.validity.Survey;
import org.vbar.study.validity.ValidityStudy;
import org.vbar.study.validity.ValidityStudyReader;

/** A grid of cases on which to try the linear models, as {@code vbar models} takes it. Immutable. */
public final class ModelStudy {

    /**
     * One case. The models are named as in {@link Flight.Leg#modelErrors()}.
     *
     * @param values by the keys of the study's grid, such as {@code separation}
     * @param errors each model's largest distance from the truth. One that does not apply is left out
     * @param simplest the simplest model that keeps within the tolerance, if one does
     * @param failure why the case could not be flown, if that is so
     */
    public record Case(
            Map<String, Double> values,
            Map<String, Double> errors,
            Optional<String> simplest,
            Optional<String> failure) {}

    private final ValidityStudy study;
    private final List<String> warnings;

    ModelStudy(Document document, Almanac almanac) {
        this.study = document.read(root -> ValidityStudyReader.read(root, almanac));
        this.warnings = document.warnings();
    }

    /** What was doubtful in the file, but no fault. */
    public List<String> warnings() {
        return warnings;
    }

    /**
     * Flies every case, and writes the files that {@code vbar models} does.
     *
     * @param engine of the truth
     * @throws VbarException.BadInput if the folder cannot be written to
     */
    public List<Case> run(Engine engine, Path folder) {
        return VbarException.from(() -> {
            ResultFolder results = ResultFolder.open(folder);
            Survey survey = study.run(engine.kind(), () -> {});
            results.write(ModelResults.of(survey, warnings));
            return survey.outcomes().values().stream().map(ModelStudy::describe).toList();
        });
    }

    private static Case describe(Survey.Outcome outcome) {
        Map<String, Double> values = new TreeMap<>();
        outcome.cell().values().forEach((parameter, value) -> values.put(parameter.key(), value));
        Map<String, Double> errors = new TreeMap<>();
        outcome.judgement()
                .verdicts()
                .forEach((model, verdict) ->
                        errors.put(model.key(), verdict.worst().size()));
        return new Case(
                Collections.unmodifiableMap(values),
                Collections.unmodifiableMap(errors),
                outcome.judgement().simplest().map(ModelKind::key),
                Optional.of(outcome.failure()).filter(why -> !why.isEmpty()));
    }
}
