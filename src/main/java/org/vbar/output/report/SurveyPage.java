package org.vbar.output.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vbar.relative.ModelKind;
import org.vbar.study.validity.Grid;
import org.vbar.study.validity.Parameter;
import org.vbar.study.validity.Survey;
import org.vbar.study.validity.ValidityStudy;

/** The report of a study of the linear models: maps and curves through a case that the reader chooses. */
public final class SurveyPage {
    private SurveyPage() {}

    public static Page of(Survey survey, List<String> warnings) {
        ValidityStudy study = survey.study();
        int cells = survey.outcomes().size();
        List<String> cautions = new ArrayList<>(warnings);
        survey.failures().ifPresent(cautions::add);
        List<Panel> panels = new ArrayList<>();
        panels.add(ModelPanels.standings(survey.judgements(), "cell"));
        panels.add(Panel.of("case", "One case", data(survey), "models/survey.js"));
        if (!study.grid().swept().isEmpty()) {
            panels.add(Panel.of("maps", "Validity maps", Map.of("shades", ValidityPicture.shades())));
            panels.add(Panel.of("curves", "Error curves", Map.of()));
        }
        return new Page(
                "Linear model study",
                study.name(),
                "%s %s. The chaser starts %s. A model holds where its error never exceeds %s."
                        .formatted(
                                cells,
                                cells == 1 ? "cell" : "cells",
                                study.geometry().description(),
                                study.tolerance().describe()),
                ModelPanels.verdict(survey.judgements(), study.tolerance(), "cell"),
                cautions,
                panels);
    }

    /** The cells are in the grid's order, so the script finds one by its place on each axis. */
    private static Map<String, Object> data(Survey survey) {
        Grid grid = survey.study().grid();
        Map<String, Object> errors = new LinkedHashMap<>();
        for (ModelKind model : ModelKind.values()) {
            errors.put(
                    model.key(),
                    survey.outcomes().values().stream()
                            .map(outcome -> ModelPanels.worst(outcome.judgement(), model))
                            .toList());
        }
        Map<String, Object> data = new LinkedHashMap<>();
        data.put("axes", grid.axes().keySet().stream().map(p -> axis(grid, p)).toList());
        data.put("causes", ModelPanels.CAUSES);
        data.put("errors", errors);
        data.put(
                "tolerances",
                survey.outcomes().values().stream()
                        .mapToDouble(outcome -> outcome.judgement().tolerance())
                        .toArray());
        return data;
    }

    private static Map<String, Object> axis(Grid grid, Parameter parameter) {
        List<Double> values = grid.values(parameter);
        return Map.of(
                "label", parameter.label(),
                "values", values,
                "names", values.stream().map(parameter::describe).toList(),
                "chosen", values.indexOf(grid.base().get(parameter)));
    }
}
