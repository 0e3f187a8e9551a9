package org.vbar.output.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.vbar.flight.FlightRecord;
import org.vbar.orbit.Axis;
import org.vbar.orbit.LocalVector;

/**
 * A preset of the relative-motion plot: a stretch of the flight, and the box that holds it and the target.
 *
 * @param reach the stretch is within this distance of the closest approach; infinite for the whole flight
 * @param word what comes before the reach in its name
 */
record View(double reach, String word, double from, double to, LocalVector low, LocalVector high) {
    private static final double[] REACHES = {100_000, 20_000, 2_000, 500, 100};

    /** A view must be this much closer than the whole flight to be worth a button. */
    private static final double LEAST_ZOOM = 1.3;

    /** From the whole flight inward. */
    static List<View> of(DrawnFlight drawn) {
        List<FlightRecord.Sample> samples = drawn.samples();
        int end = samples.size() - 1;
        int closest = 0;
        double farthest = 0;
        View whole = at(Double.POSITIVE_INFINITY, "Whole flight", samples.get(0));
        for (int i = 0; i <= end; i++) {
            closest = DrawnFlight.distance(samples.get(i)) < DrawnFlight.distance(samples.get(closest)) ? i : closest;
            farthest = Math.max(farthest, DrawnFlight.distance(samples.get(i)));
            whole = whole.with(samples.get(i).time(), samples.get(i).relative().position());
        }
        List<View> views = new ArrayList<>(List.of(whole));
        double least = DrawnFlight.distance(samples.get(closest));
        for (double reach : REACHES) {
            double limit = least + reach;
            if (LEAST_ZOOM * limit < farthest && least < 2 * reach) {
                boolean last = DrawnFlight.distance(samples.get(end)) < limit;
                boolean first = DrawnFlight.distance(samples.get(0)) < limit;
                int anchor = last ? end : first ? 0 : closest;
                views.add(at(reach, last ? "Last" : first ? "First" : "Nearest", samples.get(anchor))
                        .grown(samples, anchor, -1, limit)
                        .grown(samples, anchor, 1, limit));
            }
        }
        return views;
    }

    private static View at(double reach, String word, FlightRecord.Sample sample) {
        return new View(reach, word, sample.time(), sample.time(), LocalVector.ZERO, LocalVector.ZERO)
                .with(sample.time(), sample.relative().position());
    }

    /** Follows the flight one way from a sample until it passes the limit. */
    private View grown(List<FlightRecord.Sample> samples, int anchor, int way, double limit) {
        View view = this;
        for (int i = anchor + way; i >= 0 && i < samples.size(); i += way) {
            FlightRecord.Sample inner = samples.get(i - way);
            FlightRecord.Sample outer = samples.get(i);
            boolean leaves = DrawnFlight.distance(outer) > limit;
            double part = leaves
                    ? (limit - DrawnFlight.distance(inner))
                            / (DrawnFlight.distance(outer) - DrawnFlight.distance(inner))
                    : 1;
            LocalVector start = inner.relative().position();
            view = view.with(
                    inner.time() + part * (outer.time() - inner.time()),
                    start.plus(outer.relative().position().minus(start).times(part)));
            if (leaves) {
                break;
            }
        }
        return view;
    }

    private View with(double time, LocalVector point) {
        LocalVector lower = low;
        LocalVector higher = high;
        for (Axis axis : Axis.values()) {
            lower = lower.with(axis, Math.min(low.get(axis), point.get(axis)));
            higher = higher.with(axis, Math.max(high.get(axis), point.get(axis)));
        }
        return new View(reach, word, Math.min(from, time), Math.max(to, time), lower, higher);
    }

    boolean holds(double time) {
        return Curve.instant(time) >= Curve.instant(from) && Curve.instant(time) <= Curve.instant(to);
    }

    Map<String, Object> data() {
        return new Fields()
                .with("word", word)
                .with("reach", reach)
                .with("from", Curve.instant(from))
                .with("to", Curve.instant(to))
                .with("along", List.of(low.along(), high.along()))
                .with("radial", List.of(low.radial(), high.radial()))
                .with("cross", List.of(low.cross(), high.cross()))
                .map();
    }
}
