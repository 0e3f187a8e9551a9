package org.vbar.output.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vbar.flight.FlightRecord;
import org.vbar.orbit.LocalVector;
import org.vbar.relative.ModelKind;
import org.vbar.simulation.PropagatorKind;
import org.vbar.study.validity.ErrorCurve;
import org.vbar.study.validity.FlightReview;
import org.vbar.study.validity.InterceptCost;
import org.vbar.study.validity.Tolerance;

/** The report of the linear models on one flight. */
public final class ReviewPage {
    private static final int POINTS_PER_CURVE = 4000;
    private static final double LONGEST_RUN_EXPLAINED = 4 * 86_400;
    private static final int MOST_LEGS_EXPLAINED = 60;
    private static final Tolerance NO_TOLERANCE = new Tolerance.Length(Double.POSITIVE_INFINITY);

    private ReviewPage() {}

    public static Page of(FlightReview review) {
        List<String> warnings = new ArrayList<>(review.flight().warnings());
        review.flight().failure().ifPresent(failure -> warnings.add(0, "The flight failed. " + failure.message()));
        List<Panel> panels = new ArrayList<>();
        if (!review.legs().isEmpty()) {
            panels.add(ModelPanels.standings(review.judgements(), "leg"));
            panels.add(Panel.of("growth", "How wrong", curves(review), "models/review.js"));
        }
        panels.addAll(explanations(review));
        return new Page(
                "Linear models on a flight",
                review.flight().scenario().name(),
                "Each model starts each leg from the true states, and holds if it stays within %s of the numerical truth."
                        .formatted(review.tolerance().describe()),
                ModelPanels.verdict(review.judgements(), review.tolerance(), "leg"),
                warnings,
                panels);
    }

    /** For the report of a run. A long flight gets none, since explaining it would take longer than flying it. */
    static List<Panel> forRun(FlightRecord flight) {
        double seconds = flight.log().end() - flight.log().start();
        if (seconds > LONGEST_RUN_EXPLAINED || flight.legs().size() > MOST_LEGS_EXPLAINED) {
            return List.of();
        }
        return explanations(FlightReview.of(flight, PropagatorKind.FAST, NO_TOLERANCE, () -> {}));
    }

    /** Why the models are wrong on each leg, and what they would cost on each intercept. */
    private static List<Panel> explanations(FlightReview review) {
        List<Panel> panels = new ArrayList<>();
        if (!review.legs().isEmpty()) {
            panels.add(panel(
                    "why",
                    "Why wrong",
                    Map.of(
                            "causes",
                            ModelPanels.CAUSES,
                            "legs",
                            review.legs().stream().map(ReviewPage::leg).toList())));
        }
        if (!review.intercepts().isEmpty()) {
            panels.add(panel(
                    "cost",
                    "At what cost",
                    Map.of(
                            "rows",
                            review.intercepts().stream().map(ReviewPage::cost).toList())));
        }
        return panels;
    }

    private static Panel panel(String id, String title, Map<String, ?> data) {
        return Panel.of(id, title, data, "models/models.css", "models/shared.js", "models/review.js");
    }

    private static Map<String, Object> leg(FlightReview.Leg leg) {
        Map<String, Object> errors = new LinkedHashMap<>();
        for (ModelKind model : ModelKind.values()) {
            errors.put(model.key(), ModelPanels.worst(leg.judgement(), model));
        }
        return Map.of("name", leg.name(), "tolerance", leg.judgement().tolerance(), "errors", errors);
    }

    private static Map<String, Object> cost(InterceptCost cost) {
        return Map.of(
                "step", cost.step(),
                "guidance", cost.guidance(),
                "burn", cost.burn().map(LocalVector::norm),
                "miss", cost.miss().map(LocalVector::norm),
                "correction", cost.mending().map(InterceptCost.Mending::correction),
                "stop", cost.mending().map(InterceptCost.Mending::stop),
                "total", cost.total(),
                "message", cost.message());
    }

    /** A long flight keeps the largest error of every few points, and a gap parts one leg from the next. */
    private static Map<String, Object> curves(FlightReview review) {
        int total = review.legs().stream()
                .mapToInt(leg -> leg.curve().points().size())
                .sum();
        int stride = 1 + total / POINTS_PER_CURVE;
        List<Double> times = new ArrayList<>();
        List<Float> tolerances = new ArrayList<>();
        Map<String, List<Float>> errors = new LinkedHashMap<>();
        for (FlightReview.Leg leg : review.legs()) {
            List<ErrorCurve.Point> points = leg.curve().points();
            for (int first = 0; first < points.size() + stride; first += stride) {
                int end = Math.min(points.size(), first + stride);
                List<ErrorCurve.Point> few = points.subList(Math.min(first, end), end);
                times.add(points.get(end - 1).time());
                tolerances.add(
                        few.isEmpty() ? Float.NaN : (float) leg.judgement().tolerance());
                for (ModelKind model : ModelKind.values()) {
                    errors.computeIfAbsent(model.key(), key -> new ArrayList<>())
                            .add(largest(few, model));
                }
            }
        }
        List<Map<String, Object>> starts = review.legs().stream()
                .map(leg -> Map.<String, Object>of(
                        "x", leg.flown().start(), "name", leg.flown().from()))
                .toList();
        return Map.of("times", times, "tolerances", tolerances, "errors", errors, "starts", starts);
    }

    private static float largest(List<ErrorCurve.Point> points, ModelKind model) {
        return points.stream()
                .filter(point -> point.errors().containsKey(model))
                .map(point -> (float)
                        point.errors().getOrDefault(model, LocalVector.ZERO).norm())
                .max(Comparator.naturalOrder())
                .orElse(Float.NaN);
    }
}
