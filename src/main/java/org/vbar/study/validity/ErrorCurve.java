package org.vbar.study.validity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.vbar.flight.Predictions;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.relative.ModelKind;

/** Every model's error along a passage, often enough to catch a peak at perigee. The last point is the end. */
public record ErrorCurve(List<Point> points) {
    private static final double POINTS_PER_RADIAN = 8;
    private static final int FEWEST_POINTS = 16;
    private static final int MOST_POINTS = 50_000;

    /** One moment, without the models that do not apply or have stopped applying. */
    public record Point(double time, Map<ModelKind, LocalVector> errors) {}

    static ErrorCurve of(Passage passage) {
        Predictions predictions = passage.predictions();
        double length = passage.end() - passage.start();
        List<Point> points = new ArrayList<>();
        double time = passage.start();
        while (time < passage.end()) {
            State target = passage.target().at(time);
            double rate = Math.max(
                    target.meanMotion(),
                    Math.max(target.angularRate(), passage.chaser().at(time).angularRate()));
            double step =
                    Math.max(length / MOST_POINTS, Math.min(length / FEWEST_POINTS, 1 / (POINTS_PER_RADIAN * rate)));
            time = Math.min(passage.end(), Math.max(time + step, Math.nextUp(time)));
            points.add(new Point(time, passage.errors(predictions, time)));
        }
        return new ErrorCurve(points);
    }

    Point last() {
        return points.get(points.size() - 1);
    }

    Point worst(ModelKind model) {
        return points.stream()
                .max(Comparator.comparingDouble(point ->
                        point.errors().getOrDefault(model, LocalVector.ZERO).norm()))
                .orElseThrow();
    }
}
