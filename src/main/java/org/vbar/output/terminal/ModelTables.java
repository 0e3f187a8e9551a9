package org.vbar.output.terminal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vbar.orbit.LocalVector;
import org.vbar.relative.ModelKind;
import org.vbar.study.validity.Cell;
import org.vbar.study.validity.ErrorCause;
import org.vbar.study.validity.FlightReview;
import org.vbar.study.validity.Grid;
import org.vbar.study.validity.InterceptCost;
import org.vbar.study.validity.Judgement;
import org.vbar.study.validity.Parameter;
import org.vbar.study.validity.Standing;
import org.vbar.study.validity.Survey;
import org.vbar.study.validity.ValidityStudy;
import org.vbar.units.Words;

/** What {@code vbar models} found, for the terminal. */
public final class ModelTables {
    /** A map with more rows or columns than this shows only every so many. */
    private static final int MOST_LINES = 10;

    private ModelTables() {}

    public static String of(Survey survey) {
        ValidityStudy study = survey.study();
        List<Judgement> judgements = survey.judgements();
        int cells = survey.outcomes().size();
        String text = "%s: %s, tolerance %s\nThe chaser starts %s.\n\n"
                .formatted(
                        Words.printable(study.name()),
                        cells + (cells == 1 ? " cell" : " cells"),
                        study.tolerance().describe(),
                        study.geometry().description());
        if (!judgements.isEmpty()) {
            text += standings(judgements) + "\n" + map(survey);
        }
        text += survey.failures().map(sentence -> sentence + "\n").orElse("");
        return text + Standing.conclusion(judgements, study.tolerance(), "cell") + "\n";
    }

    public static String of(FlightReview review) {
        String text = Words.printable(review.flight().scenario().name()) + ": the linear models, tolerance "
                + review.tolerance().describe() + "\n\n";
        if (!review.legs().isEmpty()) {
            text += "The largest error on each leg, and the largest part of it where it is over the tolerance:\n"
                    + legs(review) + "\n";
        }
        if (!review.intercepts().isEmpty()) {
            text += "Each intercept by each guidance, flown on the full dynamics with one correction:\n"
                    + intercepts(review) + "\n";
        }
        return text + Standing.conclusion(review.judgements(), review.tolerance(), "leg") + "\n";
    }

    private static TextTable standings(List<Judgement> judgements) {
        TextTable table = new TextTable()
                .words("Model")
                .numbers("Holds in", "")
                .numbers("Simplest in", "")
                .numbers("Worst error", "")
                .words("Fails mostly by");
        for (Standing standing : Standing.of(judgements)) {
            table.add(
                    standing.model().key(),
                    Long.toString(standing.holds()),
                    Long.toString(standing.simplest()),
                    standing.worst().map(metres -> Words.length(metres, 0.001)).orElse(""),
                    standing.cause().map(ErrorCause::label).orElse(""));
        }
        return table;
    }

    /** The simplest model over the first two swept parameters. */
    private static String map(Survey survey) {
        Grid grid = survey.study().grid();
        List<Parameter> free = grid.swept().stream().limit(2).toList();
        if (free.isEmpty()) {
            return "";
        }
        Parameter down = free.get(0);
        Parameter across = free.get(free.size() - 1);
        boolean line = free.size() == 1;
        List<Double> columns = line ? List.of(grid.base().get(across)) : grid.thinned(across, MOST_LINES);
        TextTable table = new TextTable().numbers(down.label(), "");
        columns.forEach(value -> table.words(line ? "Model" : across.describe(value)));
        for (double value : grid.thinned(down, MOST_LINES)) {
            List<String> cells = new ArrayList<>(List.of(down.describe(value)));
            for (double column : columns) {
                Cell cell = grid.base().with(across, column).with(down, value);
                Survey.Outcome outcome = survey.at(cell);
                cells.add(outcome.isFlown() ? simplest(outcome.judgement()) : "-");
            }
            table.add(cells.toArray(String[]::new));
        }
        return "The simplest model that holds%s\n(%s):\n%s\n"
                .formatted(line ? "" : ", with " + across.noun() + " across", grid.held(free), table);
    }

    private static String simplest(Judgement judgement) {
        return judgement.simplest().map(ModelKind::key).orElse("none");
    }

    private static TextTable legs(FlightReview review) {
        TextTable table = new TextTable().words("Leg").numbers("Length", "").numbers("Range", "");
        for (ModelKind model : ModelKind.values()) {
            table.numbers(model.key(), "").words("");
        }
        table.words("Simplest");
        for (FlightReview.Leg leg : review.legs()) {
            Judgement judgement = leg.judgement();
            List<String> cells = new ArrayList<>(
                    List.of(leg.name(), Words.duration(leg.flown().duration()), Words.length(leg.separation(), 0.001)));
            for (ModelKind model : ModelKind.values()) {
                cells.add(judgement
                        .of(model)
                        .map(v -> Words.length(v.worst().size(), 0.001))
                        .orElse("-"));
                cells.add(judgement
                        .of(model)
                        .filter(verdict -> !judgement.holds(model))
                        .flatMap(verdict -> verdict.worst().cause())
                        .map(ModelTables::brief)
                        .orElse(""));
            }
            cells.add(simplest(judgement));
            table.add(cells.toArray(String[]::new));
        }
        return table;
    }

    private static String brief(ErrorCause cause) {
        return switch (cause) {
            case LINEARIZATION -> "linear.";
            case ECCENTRICITY -> "eccentr.";
            case HIGHER_GRAVITY -> "gravity";
            case OTHER -> "other";
            case J2, DRAG -> cause.label();
        };
    }

    private static TextTable intercepts(FlightReview review) {
        TextTable table = new TextTable()
                .words("Step")
                .words("Guidance")
                .numbers("Burn", "m/s")
                .numbers("Miss", "")
                .numbers("Correction", "m/s")
                .numbers("Stop", "m/s")
                .numbers("Total", "m/s")
                .words("");
        String last = "";
        for (InterceptCost cost : review.intercepts()) {
            table.add(
                    cost.step().equals(last) ? "" : cost.step(),
                    cost.guidance(),
                    speed(cost.burn().map(LocalVector::norm)),
                    cost.miss().map(miss -> Words.length(miss.norm(), 0.001)).orElse(""),
                    speed(cost.mending().map(InterceptCost.Mending::correction)),
                    speed(cost.mending().map(InterceptCost.Mending::stop)),
                    speed(cost.total()),
                    cost.message());
            last = cost.step();
        }
        return table;
    }

    private static String speed(Optional<Double> metresPerSecond) {
        return metresPerSecond.map(value -> Words.fixed(value, 3)).orElse("");
    }
}
