package org.vbar.output.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vbar.relative.ModelKind;
import org.vbar.study.validity.Cell;
import org.vbar.study.validity.Grid;
import org.vbar.study.validity.Judgement;
import org.vbar.study.validity.Parameter;
import org.vbar.study.validity.Survey;
import org.vbar.units.Words;

/** A study's maps as one SVG: a column for each model, the first swept parameter across, and each other one down. */
public final class ValidityPicture {
    private static final int CELL_WIDTH = 48;
    private static final int CELL_HEIGHT = 19;
    private static final int LEFT = 118;
    private static final int GAP = 16;
    private static final int MOST_COLUMNS = 7;
    private static final int MOST_ROWS = 10;

    /** Errors up to so many tolerances. Blue and orange stay apart under the common kinds of colour blindness. */
    private record Shade(double upTo, String name, String fill, String ink) {}

    private static final List<Shade> SHADES = List.of(
            new Shade(0.1, "under a tenth of the tolerance", "#74add1", "#16202c"),
            new Shade(1, "within it", "#d1e5f0", "#16202c"),
            new Shade(10, "up to 10 times over", "#fee0b6", "#16202c"),
            new Shade(100, "up to 100 times", "#f1a340", "#16202c"),
            new Shade(Double.MAX_VALUE, "more", "#a84a00", "#ffffff"));
    private static final Shade UNKNOWN = new Shade(0, "", "#eef1f4", "#566373");

    private final Survey survey;
    private final Grid grid;
    private final Parameter across;
    private final List<Double> columns;
    private final List<Map<String, Object>> boxes = new ArrayList<>();
    private final List<Map<String, Object>> texts = new ArrayList<>();

    private ValidityPicture(Survey survey) {
        this.survey = survey;
        this.grid = survey.study().grid();
        this.across = grid.swept().stream().findFirst().orElse(Parameter.SEPARATION);
        this.columns = grid.thinned(across, MOST_COLUMNS);
    }

    public static String svg(Survey survey) {
        return new ValidityPicture(survey).draw();
    }

    /** For the page's maps, which are coloured alike. */
    static List<Map<String, Object>> shades() {
        return SHADES.stream()
                .map(s -> Map.<String, Object>of(
                        "upTo", Math.min(s.upTo, 1e30), "name", s.name, "colour", s.fill, "ink", s.ink))
                .toList();
    }

    private String draw() {
        text(12, 24, "title", survey.study().name());
        text(
                12,
                44,
                "note",
                "Largest error against the numerical truth, by " + across.noun() + ". Tolerance "
                        + survey.study().tolerance().describe() + ".");
        text(12, 60, "note", "The chaser starts " + survey.study().geometry().description() + ".");
        text(12, 76, "note", "Unless varied: " + grid.held(List.of(across)) + ".");
        int y = 88;
        int x = 12;
        for (Shade shade : SHADES) {
            box(x, y, 22, 12, shade);
            text(x + 27, y + 10, "note", shade.name);
            x += 50 + 11 * shade.name.length() / 2;
        }
        y += 20;
        // Two models a band, so that the picture is legible at the width of a page.
        ModelKind[] models = ModelKind.values();
        int pitch = Math.max(columns.size() * CELL_WIDTH, 100) + GAP;
        for (int first = 0; first < models.length; first += 2) {
            map(models[first], LEFT, y, true);
            y = map(models[first + 1], LEFT + pitch, y, false);
        }
        int width = Math.max(820, LEFT + 2 * pitch);
        return Resources.render(
                "models/validity.svg",
                Map.of("name", survey.study().name(), "width", width, "height", y + 4, "boxes", boxes, "texts", texts));
    }

    /** Returns where it ends. */
    private int map(ModelKind model, int left, int top, boolean labelled) {
        text(left, top + 20, "model", model.key());
        for (int i = 0; i < columns.size(); i++) {
            text(left + i * CELL_WIDTH + CELL_WIDTH / 2, top + 36, "column", across.describe(columns.get(i)));
        }
        int y = top + 42;
        List<Parameter> others = grid.swept().stream().skip(1).toList();
        if (others.isEmpty()) {
            row(model, grid.base(), left, y);
            return y + CELL_HEIGHT + 8;
        }
        for (Parameter down : others) {
            for (double value : grid.thinned(down, MOST_ROWS)) {
                if (labelled) {
                    text(left - 6, y + 13, "row", down.prefix() + down.describe(value));
                }
                row(model, grid.base().with(down, value), left, y);
                y += CELL_HEIGHT;
            }
            y += 6;
        }
        return y;
    }

    private void row(ModelKind model, Cell cell, int left, int y) {
        int x = left;
        for (double value : columns) {
            Judgement judgement = survey.at(cell.with(across, value)).judgement();
            Optional<Double> error =
                    judgement.of(model).map(verdict -> verdict.worst().size());
            Shade shade = error.flatMap(size -> SHADES.stream()
                            .filter(candidate -> size / judgement.tolerance() <= candidate.upTo)
                            .findFirst())
                    .orElse(UNKNOWN);
            box(x, y, CELL_WIDTH - 1, CELL_HEIGHT - 1, shade);
            texts.add(Map.of(
                    "x",
                    x + CELL_WIDTH / 2,
                    "y",
                    y + 13,
                    "style",
                    "cell",
                    "ink",
                    shade.ink,
                    "text",
                    error.map(metres -> Words.length(metres, 0.001)).orElse("-")));
            x += CELL_WIDTH;
        }
    }

    private void box(int x, int y, int width, int height, Shade shade) {
        boxes.add(Map.of("x", x, "y", y, "w", width, "h", height, "fill", shade.fill));
    }

    private void text(int x, int y, String style, String text) {
        texts.add(Map.of("x", x, "y", y, "style", style, "ink", "", "text", text));
    }
}
