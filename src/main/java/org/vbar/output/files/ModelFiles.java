package org.vbar.output.files;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.vbar.flight.FlightRecord;
import org.vbar.orbit.Axis;
import org.vbar.orbit.LocalVector;
import org.vbar.relative.ModelKind;
import org.vbar.storage.Csv;
import org.vbar.storage.ResultFolder;
import org.vbar.storage.Version;
import org.vbar.study.validity.Cell;
import org.vbar.study.validity.ErrorCause;
import org.vbar.study.validity.FlightReview;
import org.vbar.study.validity.InterceptCost;
import org.vbar.study.validity.Judgement;
import org.vbar.study.validity.ModelVerdict;
import org.vbar.study.validity.Parameter;
import org.vbar.study.validity.Standing;
import org.vbar.study.validity.Survey;

/** The CSV and JSON of {@code vbar models}. */
public final class ModelFiles {
    // Blanks that give a file its header even if it has no rows.
    private static final Judgement NOTHING = new Judgement(0, Map.of());
    private static final FlightRecord.Leg NO_LEG = new FlightRecord.Leg("", "", 0, 0, List.of(), Map.of());
    private static final InterceptCost NO_COST =
            new InterceptCost("", "", 0, Optional.empty(), Optional.empty(), Optional.empty(), "");

    private ModelFiles() {}

    /** A row for each cell and model. */
    public static ResultFolder.Content cells(Survey survey) {
        return csv(
                () -> survey.outcomes().values().stream()
                        .flatMap(outcome -> rows(cell(outcome), outcome.judgement()))
                        .iterator(),
                List.of(),
                rows(cell(survey.at(survey.study().grid().base())), NOTHING)
                        .toList()
                        .get(0));
    }

    /** A row for each leg and model. */
    public static ResultFolder.Content legs(FlightReview review) {
        return csv(
                () -> legRows(review).iterator(),
                stepNames(review),
                rows(leg(NO_LEG, 0), NOTHING).toList().get(0));
    }

    /** A row for each intercept and guidance law. */
    public static ResultFolder.Content intercepts(FlightReview review) {
        return csv(
                review.intercepts().stream().map(ModelFiles::intercept).toList(),
                stepNames(review),
                intercept(NO_COST));
    }

    public static Map<String, Object> summary(Survey survey) {
        Map<String, Object> summary = head("study", survey.study().name(), survey.judgements());
        summary.put("cells", survey.outcomes().size());
        summary.put(
                "failed_cells", survey.outcomes().size() - survey.judgements().size());
        return summary;
    }

    public static Map<String, Object> summary(FlightReview review) {
        Map<String, Object> summary =
                head("scenario", review.flight().scenario().name(), review.judgements());
        summary.put("status", review.flight().failure().isPresent() ? "failed" : "ok");
        summary.put(
                "message",
                review.flight().failure().map(failure -> failure.message()).orElse(""));
        summary.put("legs", legRows(review).toList());
        summary.put(
                "intercepts",
                review.intercepts().stream().map(ModelFiles::intercept).toList());
        return summary;
    }

    private static Map<String, Object> head(String kind, String name, List<Judgement> judgements) {
        Map<String, Object> models = new LinkedHashMap<>();
        for (Standing standing : Standing.of(judgements)) {
            Map<String, Object> fields = new LinkedHashMap<>();
            fields.put("holds", standing.holds());
            fields.put("simplest", standing.simplest());
            fields.put("worst_error_m", standing.worst());
            fields.put("usual_cause", standing.cause().map(ErrorCause::key));
            models.put(standing.model().key(), fields);
        }
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("format", Summary.FORMAT);
        summary.put("version", Version.NUMBER);
        summary.put(kind, name);
        summary.put("simplest_model", Judgement.simplest(judgements).map(ModelKind::key));
        summary.put("models", models);
        return summary;
    }

    private static Map<String, Object> cell(Survey.Outcome outcome) {
        Cell cell = outcome.cell()
                .with(Parameter.REVS, outcome.cell().revs())
                .with(Parameter.DURATION, outcome.cell().seconds());
        Map<String, Object> row = new LinkedHashMap<>();
        for (Parameter parameter : Parameter.values()) {
            row.put(parameter.column(), parameter.inColumnUnit(cell.get(parameter)));
        }
        row.put("status", outcome.isFlown() ? "ok" : "failed");
        row.put("message", outcome.failure());
        return row;
    }

    private static Stream<Map<String, Object>> legRows(FlightReview review) {
        return review.legs().stream().flatMap(leg -> rows(leg(leg.flown(), leg.separation()), leg.judgement()));
    }

    private static Map<String, Object> leg(FlightRecord.Leg leg, double separation) {
        Map<String, Object> row = new LinkedHashMap<>();
        row.put("from", leg.from());
        row.put("to", leg.to());
        row.put("met_s", leg.start());
        row.put("duration_s", leg.duration());
        row.put("separation_m", separation);
        return row;
    }

    private static Stream<Map<String, Object>> rows(Map<String, Object> lead, Judgement judgement) {
        return Arrays.stream(ModelKind.values()).map(model -> {
            Optional<ModelVerdict.Miss> end = judgement.of(model).map(ModelVerdict::end);
            Optional<ModelVerdict.Miss> worst = judgement.of(model).map(ModelVerdict::worst);
            Map<String, Object> row = new LinkedHashMap<>(lead);
            row.put("model", model.key());
            row.put("tolerance_m", judgement.tolerance());
            row.put("holds", judgement.holds(model));
            row.put("simplest", judgement.simplest().equals(Optional.of(model)));
            row.put("worst_error_m", worst.map(ModelVerdict.Miss::size));
            row.put("worst_after_s", worst.map(ModelVerdict.Miss::seconds));
            row.put("worst_cause", worst.flatMap(ModelVerdict.Miss::cause).map(ErrorCause::key));
            vector(row, "error", "m", end.map(ModelVerdict.Miss::error));
            for (ErrorCause cause : ErrorCause.values()) {
                vector(
                        row,
                        cause.key(),
                        "m",
                        end.flatMap(ModelVerdict.Miss::split).map(split -> split.part(cause)));
            }
            return row;
        });
    }

    private static Map<String, Object> intercept(InterceptCost cost) {
        Map<String, Object> row = new LinkedHashMap<>();
        row.put("step", cost.step());
        row.put("guidance", cost.guidance());
        row.put("transfer_s", cost.seconds());
        vector(row, "dv", "mps", cost.burn());
        vector(row, "miss", "m", cost.miss());
        row.put("correction_after_s", cost.mending().map(InterceptCost.Mending::seconds));
        row.put("correction_mps", cost.mending().map(InterceptCost.Mending::correction));
        row.put("stop_mps", cost.mending().map(InterceptCost.Mending::stop));
        row.put("total_mps", cost.total());
        row.put("message", cost.message());
        return row;
    }

    private static void vector(Map<String, Object> row, String name, String unit, Optional<LocalVector> vector) {
        row.put(name + "_" + unit, vector.map(LocalVector::norm));
        for (Axis axis : Axis.values()) {
            row.put(name + "_" + axis.key() + "_" + unit, vector.map(v -> v.get(axis)));
        }
    }

    private static List<String> stepNames(FlightReview review) {
        return review.flight().steps().stream().map(step -> step.name()).toList();
    }

    private static ResultFolder.Content csv(
            Iterable<Map<String, Object>> rows, List<String> texts, Map<String, Object> blank) {
        return out -> {
            out.write(Csv.preamble(texts) + Csv.row(blank.keySet()));
            for (Map<String, Object> row : rows) {
                out.write(Csv.row(row.values()));
            }
        };
    }
}
