package org.vbar.output.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.vbar.flight.FlightRecord;
import org.vbar.storage.ResultFolder;
import org.vbar.storage.Version;
import org.vbar.units.Words;

/** The relative motion as a standalone SVG: the whole flight, and up to three closer views of its steps. */
public record MotionPicture(DrawnFlight drawn) implements ResultFolder.Content {
    private static final double WIDTH = 1000;
    private static final double LEFT = 72;
    private static final double RIGHT = 24;
    private static final double TOP = 94;

    /** Between plots, for the ticks and titles. */
    private static final double GUTTER = 76;

    private static final double FOOT = 84;
    private static final int MOST_VIEWS = 4;

    /** A plot's share of its row's width. */
    private record Row(double height, List<Double> shares) {
        Row(double height, Double... shares) {
            this(height, List.of(shares));
        }
    }

    @Override
    public void writeTo(Writer out) throws IOException {
        FlightRecord flight = drawn.flight();
        List<View> views = views();
        List<Map<String, Object>> plots = new ArrayList<>();
        double y = TOP;
        for (Row row : rows(views.size())) {
            double room = WIDTH - LEFT - RIGHT - GUTTER * (row.shares().size() - 1);
            double x = LEFT;
            for (double share : row.shares()) {
                Box area = new Box(x, y, share * room, row.height());
                plots.add(new MotionPlot(drawn, views.get(plots.size()), area)
                        .fields(
                                (char) ('a' + plots.size()),
                                views.stream().skip(plots.size() + 1L).findFirst()));
                x = area.right() + GUTTER;
            }
            y += row.height() + GUTTER;
        }
        double height = y - GUTTER + FOOT;
        out.write(Resources.render(
                "run/relative-motion.svg",
                new Fields()
                        .with("pageHeight", Box.number(height))
                        .with("keyAt", Box.number(height - 20))
                        .with("name", Labels.brief(flight.scenario().name(), 50))
                        .with("summary", summary(flight))
                        .with("version", Version.NUMBER)
                        .with("anyPowered", drawn.exertions().stream().anyMatch(Exertion::lasts))
                        .with("anyPlanned", drawn.planned().isPresent())
                        .with("plots", plots)
                        .map()));
    }

    /** A closer view earns its place by showing two steps or more, and by those that the next one does not show. */
    private List<View> views() {
        List<View> views = new ArrayList<>(View.of(drawn));
        views.subList(1, views.size()).removeIf(view -> stepsIn(view) < 2);
        while (views.size() > 1) {
            int weakest = 1;
            for (int i = 2; i < views.size(); i++) {
                weakest = ownSteps(views, i) <= ownSteps(views, weakest) ? i : weakest;
            }
            if (views.size() <= MOST_VIEWS && ownSteps(views, weakest) > 0) {
                break;
            }
            views.remove(weakest);
        }
        return views;
    }

    private long ownSteps(List<View> views, int i) {
        return stepsIn(views.get(i)) - (i + 1 < views.size() ? stepsIn(views.get(i + 1)) : 0);
    }

    private long stepsIn(View view) {
        return drawn.flight().steps().stream()
                .filter(step -> view.holds(step.time()))
                .count();
    }

    private static List<Row> rows(int plots) {
        return switch (plots) {
            case 1 -> List.of(new Row(400, 1.0));
            case 2 -> List.of(new Row(240, 1.0), new Row(280, 1.0));
            case 3 -> List.of(new Row(220, 0.55, 0.45), new Row(300, 1.0));
            default -> List.of(new Row(230, 0.65, 0.35), new Row(280, 0.65, 0.35));
        };
    }

    private static String summary(FlightRecord flight) {
        return Labels.brief(flight.scenario().chaser().name(), 24) + " relative to "
                + Labels.brief(flight.scenario().target().name(), 24) + ", "
                + flight.scenario().utcOf(0).substring(0, 10) + ": "
                + Words.fixed(flight.log().totalDv(), 2) + " m/s in "
                + Words.duration(flight.log().end())
                + flight.failure()
                        .map(failure -> ". Failed: " + failure.cause().key().replace('_', ' '))
                        .orElse("");
    }
}
