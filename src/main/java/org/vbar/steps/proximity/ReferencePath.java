package org.vbar.steps.proximity;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.vbar.events.Ticks;
import org.vbar.orbit.LocalVector;
import org.vbar.relative.RelativeState;

/** Where the chaser is meant to be, from a time on. The position is continuous; the velocity may jump between stretches. */
record ReferencePath(double start, List<Stretch> stretches) {

    /** A smooth part of a course, by seconds from its own start. */
    record Stretch(double seconds, DoubleFunction<RelativeState> motion) {
        static Stretch still(LocalVector position, double seconds) {
            RelativeState state = new RelativeState(position, LocalVector.ZERO);
            return new Stretch(seconds, time -> state);
        }

        static Stretch steady(LocalVector from, LocalVector to, double seconds) {
            LocalVector velocity = to.minus(from).times(1 / seconds);
            return new Stretch(seconds, time -> new RelativeState(from.plus(velocity.times(time)), velocity));
        }
    }

    /**
     * A time at which guidance acts.
     *
     * @param corner whether a stretch begins here
     */
    record Node(double time, boolean corner) {}

    double end() {
        double end = start;
        for (Stretch stretch : stretches) {
            end += stretch.seconds;
        }
        return Ticks.round(end);
    }

    /** At a corner, as the course arrives there. */
    RelativeState at(double time) {
        double left = time - start;
        int index = 0;
        while (index < stretches.size() - 1 && left > stretches.get(index).seconds + Ticks.RESOLUTION) {
            left -= stretches.get(index++).seconds;
        }
        return stretches.get(index).motion.apply(left);
    }

    /** From the start to the end, about an interval apart. A very short cycle would answer a small error with a large burn. */
    List<Node> nodes(Cadence cadence) {
        List<Node> nodes = new ArrayList<>(List.of(new Node(start, true)));
        double from = start;
        for (Stretch stretch : stretches) {
            double[] ends = cadence.ends(from, stretch.seconds);
            for (int cycle = 0; cycle < ends.length; cycle++) {
                Node node = new Node(Ticks.round(ends[cycle]), cycle == ends.length - 1);
                if (node.time - nodes.get(nodes.size() - 1).time >= cadence.shortest(node.time)) {
                    nodes.add(node);
                }
            }
            from += stretch.seconds;
        }
        if (nodes.size() > 1) {
            nodes.remove(nodes.size() - 1);
        }
        if (end() > start) {
            nodes.add(new Node(end(), true));
        }
        return nodes;
    }
}
