package org.vbar.output.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.linear.RealMatrix;
import org.vbar.flight.FlightRecord;
import org.vbar.navigation.Fix;
import org.vbar.navigation.NavigationLog;
import org.vbar.navigation.RelativeNavigator;
import org.vbar.navigation.Sensor;
import org.vbar.navigation.SensorSuite;
import org.vbar.navigation.Vectors;
import org.vbar.relative.Axes;
import org.vbar.simulation.FlightLog;

/** The filter's error inside its own bounds, and when each sensor tracked. */
record NavigationPanel(FlightLog log, RelativeNavigator navigator) {
    private static final int POINTS = 2500;
    private static final int MOST_SPANS = 1000;

    static Optional<Panel> of(FlightRecord flight) {
        return flight.log().world().navigator() instanceof RelativeNavigator navigator
                ? flight.scenario().navigation().map(new NavigationPanel(flight.log(), navigator)::panel)
                : Optional.empty();
    }

    private Panel panel(SensorSuite suite) {
        Fields data = new Fields()
                .with("errors", navigator.steers())
                .with("sensors", suite.sensors().stream().map(this::sensor).toList());
        history(data);
        return Panel.of("navigation", "Navigation", data.map(), "navigation/filter.js");
    }

    private Map<String, Object> sensor(Sensor sensor) {
        List<NavigationLog.Span> spans = navigator.navigationLog().spans().stream()
                .filter(span -> span.sensor().equals(sensor.name()) && span.to() <= log.end())
                .toList();
        return new Fields()
                .with("name", sensor.name())
                .with(
                        "measures",
                        sensor.channels().stream()
                                .map(channel -> channel.observable().key())
                                .toList())
                .with(
                        "readings",
                        spans.stream().mapToLong(NavigationLog.Span::readings).sum())
                .with("first", spans.stream().findFirst().map(span -> sighting(span.from())))
                .with("last", spans.stream().reduce((earlier, later) -> later).map(span -> sighting(span.to())))
                .with(
                        "spans",
                        spans.stream()
                                .limit(MOST_SPANS)
                                .map(span -> new double[] {span.from(), span.to()})
                                .toList())
                .map();
    }

    private double[] sighting(double time) {
        return new double[] {
            time,
            log.chaser().at(time).position().distance(log.target().at(time).position())
        };
    }

    /** Position and velocity by axis, first the errors and then the sigmas. */
    private void history(Fields data) {
        List<Fix> fixes = navigator.navigationLog().fixes().stream()
                .filter(fix -> fix.time() <= log.end())
                .toList();
        int stride = fixes.size() / POINTS + 1;
        Curve curve = new Curve("e0", "e1", "e2", "e3", "e4", "e5", "s0", "s1", "s2", "s3", "s4", "s5");
        int inside = 0;
        for (int i = 0; i < fixes.size(); i++) {
            Fix fix = fixes.get(i);
            double[] values = values(fix);
            for (int axis = 0; axis < Vectors.SIZE; axis++) {
                inside += Math.abs(values[axis]) <= 3 * values[Vectors.SIZE + axis] + 1e-9 ? 1 : 0;
            }
            if (fix.fresh()) {
                curve.gap();
            }
            if (i % stride == 0 || fix.fresh() || i == fixes.size() - 1) {
                curve.add(fix.time(), values);
            }
        }
        data.with("history", curve.data()).with("inside", inside / Math.max(1.0, Vectors.SIZE * fixes.size()));
    }

    private double[] values(Fix fix) {
        double[] believed = Vectors.of(fix.relative());
        double[] truth = Vectors.of(Axes.CURVILINEAR.relative(
                log.target().at(fix.time()), log.chaser().before(fix.time())));
        RealMatrix covariance = fix.covariance();
        double[] values = new double[2 * Vectors.SIZE];
        for (int axis = 0; axis < Vectors.SIZE; axis++) {
            values[axis] = navigator.steers() ? believed[axis] - truth[axis] : 0;
            values[Vectors.SIZE + axis] = Math.sqrt(Math.max(0, covariance.getEntry(axis, axis)));
        }
        return values;
    }
}
