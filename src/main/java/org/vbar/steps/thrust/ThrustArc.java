package org.vbar.steps.thrust;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.interpolation.LinearInterpolator;
import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.hipparchus.analysis.interpolation.UnivariateInterpolator;
import org.vbar.orbit.Axis;
import org.vbar.orbit.LocalVector;

/** A time for which the engine runs, by a draft's clock, and its acceleration in the chaser's axes. */
record ThrustArc(double start, double end, DoubleFunction<LocalVector> acceleration) {
    /** No engine is lit for less velocity change than this, in m/s. */
    private static final double LEAST = 1e-6;
    /** Pulses this many cells apart, or less, are flown as one... */
    private static final double JOINED = 1.05;
    /** ...if the cosine of the turn between them is at least this. */
    private static final double ALIGNED = 0.8;

    /** The whole draft as one throttled arc. */
    static List<ThrustArc> throttled(ThrustDraft draft) {
        double[] times = IntStream.range(0, draft.nodes())
                .mapToDouble(node -> draft.elements(node).time())
                .toArray();
        return draft.total(size -> size) == 0
                ? List.of()
                : List.of(new ThrustArc(times[0], times[times.length - 1], curve(times, draft::thrust)));
    }

    /** Each node's velocity change at full thrust, with neighbours joined about their common centre. */
    static List<ThrustArc> onAndOff(ThrustDraft draft) {
        List<Run> runs = new ArrayList<>();
        for (int node = 0; node < draft.nodes(); node++) {
            double seconds = length(draft, node);
            if (seconds * draft.limit(node) < LEAST / 100) {
                continue;
            }
            // A cell that the shadow or an end cuts has its middle off the node.
            double side =
                    (node == draft.nodes() - 1 ? -1 : draft.lit(node + 1)) - (node == 0 ? -1 : draft.lit(node - 1));
            double cut = cell(draft, node) - draft.seconds(node);
            Run run = new Run(node, node, draft.elements(node).time() + Math.signum(side) * cut / 2, seconds);
            if (node == 0 || node == draft.nodes() - 1) {
                run = new Run(node, node, draft.elements(node).time() + (node == 0 ? seconds : -seconds) / 2, seconds);
            }
            if (!runs.isEmpty() && runs.get(runs.size() - 1).joins(run, draft)) {
                run = runs.remove(runs.size() - 1).with(run);
            }
            runs.add(run);
        }
        List<ThrustArc> arcs = new ArrayList<>();
        double free = draft.elements(0).time();
        for (Run run : runs) {
            if (run.seconds * draft.limit(run.first) >= LEAST) {
                double latest = draft.elements(draft.nodes() - 1).time() - run.seconds;
                double start = Math.max(free, Math.min(latest, run.middle - run.seconds / 2));
                arcs.add(run.arc(draft, start));
                free = start + run.seconds;
            }
        }
        return arcs;
    }

    private static double length(ThrustDraft draft, int node) {
        return draft.seconds(node) * draft.thrust(node).norm() / draft.limit(node);
    }

    private static double cell(ThrustDraft draft, int node) {
        return draft.grid().seconds(node, draft.elements(node));
    }

    /** The pulses of neighbouring nodes, as one. */
    private record Run(int first, int last, double middle, double seconds) {
        boolean joins(Run next, ThrustDraft draft) {
            LocalVector before = draft.thrust(last);
            LocalVector after = draft.thrust(next.first);
            double gap = next.middle - middle - (seconds + next.seconds) / 2;
            return next.first == last + 1
                    && gap
                            <= JOINED
                                    * (draft.elements(last + 1).time()
                                            - draft.elements(last).time())
                    && before.dot(after) >= ALIGNED * before.norm() * after.norm();
        }

        Run with(Run next) {
            double both = seconds + next.seconds;
            return new Run(first, next.last, middle + (next.middle - middle) * next.seconds / both, both);
        }

        /** It points as the nodes do, which are spread evenly enough over it for a smooth curve. */
        ThrustArc arc(ThrustDraft draft, double start) {
            List<Integer> nodes = new ArrayList<>();
            List<Double> times = new ArrayList<>();
            double longest = IntStream.rangeClosed(first, last)
                    .mapToDouble(node -> length(draft, node))
                    .max()
                    .orElseThrow();
            double time = start;
            for (int node = first; node <= last; node++) {
                double length = length(draft, node);
                if (length > longest / 100) {
                    nodes.add(node);
                    times.add(time + length / 2);
                }
                time += length;
            }
            DoubleFunction<LocalVector> pointing = curve(
                    times.stream().mapToDouble(Double::doubleValue).toArray(),
                    index -> draft.thrust(nodes.get(index))
                            .times(1 / draft.thrust(nodes.get(index)).norm()));
            // More than there is, so that it is cut to the limit whatever the mass.
            double ample = 4 * draft.limit(last);
            return new ThrustArc(
                    start, start + seconds, when -> pointing.apply(when).times(ample));
        }
    }

    /** A smooth curve through values, which holds the first before them and the last after them. */
    private static DoubleFunction<LocalVector> curve(double[] times, IntFunction<LocalVector> values) {
        if (times.length == 1) {
            LocalVector only = values.apply(0);
            return time -> only;
        }
        UnivariateInterpolator interpolator = times.length == 2 ? new LinearInterpolator() : new SplineInterpolator();
        List<UnivariateFunction> axes = Arrays.stream(Axis.values())
                .map(axis -> interpolator.interpolate(
                        times,
                        IntStream.range(0, times.length)
                                .mapToDouble(index -> values.apply(index).get(axis))
                                .toArray()))
                .toList();
        return time -> {
            double inside = Math.max(times[0], Math.min(times[times.length - 1], time));
            return new LocalVector(
                    axes.get(0).value(inside),
                    axes.get(1).value(inside),
                    axes.get(2).value(inside));
        };
    }
}
