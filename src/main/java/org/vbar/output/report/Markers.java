package org.vbar.output.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.vbar.flight.FlightRecord;
import org.vbar.units.Words;

/** The marked points of one plot of the relative-motion picture, and their labels. */
final class Markers {
    private static final int LONGEST_NAME = 22;
    private static final int MOST_LABELS = 30;
    private static final int SOME_LABELS = 8;
    private static final double CROWD = 9;
    private static final double ELBOW_ROOM = 14;
    private static final double TARGET_SIZE = 6;

    /** A place on the page. */
    record Spot(double x, double y) {
        double distance(Spot other) {
            return Math.hypot(x - other.x, y - other.y);
        }
    }

    /** The shape is the name of one in the template. */
    private record Point(String shape, double time, Spot at, String name, String note) {}

    private final Point target;
    private final List<Point> steps = new ArrayList<>();
    private final List<Point> pulses = new ArrayList<>();
    private final List<Point> mishaps = new ArrayList<>();

    Markers(DrawnFlight drawn, Box area, Spot origin, DoubleFunction<Spot> path) {
        FlightRecord flight = drawn.flight();
        double start = flight.log().start();
        double end = flight.log().end();
        target = new Point(
                "target", end, origin, Labels.brief(flight.scenario().target().name(), LONGEST_NAME), "");
        if (flight.steps().isEmpty() || flight.steps().get(0).time() > start) {
            steps.add(new Point("tip", start, path.apply(start), start > 0 ? "Insertion" : "Start", ""));
        }
        for (FlightRecord.StepRow step : flight.steps()) {
            String name = Labels.brief(step.name(), LONGEST_NAME);
            steps.add(new Point(
                    DrawnFlight.burns(step) ? "burn" : "mark",
                    step.time(),
                    path.apply(step.time()),
                    name,
                    size(step.dv())));
        }
        Spot last = path.apply(end);
        if (flight.failure().isEmpty()
                && Math.min(
                                last.distance(origin),
                                last.distance(steps.get(steps.size() - 1).at()))
                        > 2 * ELBOW_ROOM) {
            steps.add(new Point("tip", end, last, "End", ""));
        }
        Outcome.failedAt(flight)
                .ifPresent(time -> mishaps.add(new Point("failure", time, path.apply(time), "Failed", "")));
        for (FlightRecord.IncidentRow one : flight.incidents()) {
            mishaps.add(new Point(
                    one.contingency() ? "contingency" : "event",
                    one.time(),
                    path.apply(one.time()),
                    Labels.brief(one.name(), LONGEST_NAME),
                    ""));
        }
        for (double time : drawn.pulses()) {
            pulses.add(new Point("burn", time, path.apply(time), "", ""));
        }
        for (List<Point> points : List.of(steps, pulses, mishaps)) {
            points.removeIf(point -> !area.holds(point.at().x(), point.at().y()));
        }
    }

    private static String size(double dv) {
        return dv < 0.005 ? "" : Words.fixed(dv, dv < 10 ? 2 : 1);
    }

    /** Steps that would only bury the target are left to the closer view. */
    List<Map<String, String>> shapes(Optional<View> closer) {
        List<Map<String, String>> shapes = new ArrayList<>();
        pulses.forEach(point -> shapes.add(shape(point, "0.7")));
        steps.stream()
                .filter(step -> step.at().distance(target.at()) > ELBOW_ROOM || !isIn(closer, step))
                .forEach(point -> shapes.add(shape(point, steps.size() > 100 ? "0.45" : "1")));
        mishaps.forEach(point -> shapes.add(shape(point, "1")));
        return shapes.stream().distinct().toList();
    }

    private static boolean isIn(Optional<View> view, Point step) {
        return view.isPresent() && view.get().holds(step.time());
    }

    private static Map<String, String> shape(Point point, String size) {
        return Map.of(
                "shape",
                point.shape(),
                "x",
                Box.number(point.at().x()),
                "y",
                Box.number(point.at().y()),
                "size",
                size);
    }

    /** A step that the closer view shows anyway is labelled here only if it has room. */
    List<Map<String, Object>> labelled(Labels labels, Optional<View> closer) {
        List<Point> wanted = new ArrayList<>();
        Spot last = target.at();
        for (Point step : steps) {
            boolean roomy =
                    step.at().distance(target.at()) > ELBOW_ROOM && step.at().distance(last) > ELBOW_ROOM;
            if (roomy || !isIn(closer, step)) {
                wanted.add(step);
                last = step.at();
            }
        }
        List<Point> named = new ArrayList<>(List.of(target));
        named.addAll(mishaps);
        named.addAll(gathered(wanted));
        labels.addMarker(target.at().x(), target.at().y(), TARGET_SIZE);
        for (List<Point> points : List.of(mishaps, steps.size() < 10 * MOST_LABELS ? steps : named)) {
            points.forEach(point -> labels.addMarker(point.at().x(), point.at().y(), 5));
        }
        List<Map<String, Object>> placed = new ArrayList<>();
        for (Point point : named) {
            double width = Labels.widthOf((point.name() + " " + point.note()).strip()) + 2;
            labels.place(point.at().x(), point.at().y(), width)
                    .ifPresent(place -> placed.add(place.box()
                            .fields()
                            .with("middle", Box.number(width / 2))
                            .with("name", point.name())
                            .with("note", point.note())
                            .with(
                                    "leader",
                                    place.leader().map(Box.Segment::path).orElse(""))
                            .map()));
        }
        return placed;
    }

    /** Steps in a row that fall on one spot share a label, and of very many only some have one. */
    private static List<Point> gathered(List<Point> steps) {
        List<Point> groups = new ArrayList<>();
        int next = 0;
        while (next < steps.size()) {
            Point first = steps.get(next);
            int from = next;
            while (next < steps.size() && steps.get(next).at().distance(first.at()) < CROWD) {
                next++;
            }
            String name = first.name()
                    + (next - from == 2 ? ", " : " to ")
                    + steps.get(next - 1).name();
            groups.add(next - from == 1 ? first : new Point(first.shape(), first.time(), first.at(), name, ""));
        }
        List<Point> chosen = new ArrayList<>();
        for (int i = 0; i < groups.size(); i += groups.size() > MOST_LABELS ? groups.size() / SOME_LABELS : 1) {
            chosen.add(groups.get(i));
        }
        return chosen;
    }
}
