package org.vbar.safety;

import java.util.function.DoubleFunction;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.propagation.Pair;
import org.vbar.propagation.Search;
import org.vbar.propagation.Trajectory;
import org.vbar.relative.RelativeState;

/**
 * Finds the closest approach of a motion to the target, and its first entry into an ellipsoid. Strides only bracket
 * the roots of the range rate, so however fast a pass is, it cannot slip between them.
 */
final class Closest {
    /** With these semi-axes, the depth is the range. */
    static final LocalVector METRE = new LocalVector(1, 1, 1);

    /** Radians of orbit. */
    private static final double STRIDE = 2 * Math.PI / 24;

    /** The stride far from the target, on an orbit so round that the speed at its ends tells of that between. */
    private static final double LEAP = Math.PI / 2;

    private static final double ROUND = 0.1;

    /** A thrust arc may turn the range rate twice within a stride. */
    private static final int LEAST_STRIDES = 3;

    /** How much longer each stretch is than the last that could be ruled out. */
    private static final double GROWTH = 4;

    private final LocalVector semiAxes;
    private final Extent.OverTime limits;
    private double depth = Double.POSITIVE_INFINITY;
    private double ceiling = Double.POSITIVE_INFINITY;
    private double time = Search.NEVER;
    private double entry = Search.NEVER;

    Closest(LocalVector semiAxes) {
        this(semiAxes, Envelope.UNKNOWN::between);
    }

    /** The motion is not read where its limits show that it comes no closer than it has been. */
    Closest(LocalVector semiAxes, Extent.OverTime limits) {
        this.semiAxes = semiAxes;
        this.limits = limits;
    }

    /** Only an entry, and depths no greater than this, are wanted. */
    Closest within(double most) {
        ceiling = Math.min(ceiling, most);
        return this;
    }

    /** The motion is known to pass through its place at a time, so nothing farther out can be the closest. */
    Closest knowing(Pair pair, double when) {
        return within(size(motion(pair).apply(when).position()));
    }

    /** The least distance so far, as a part of the ellipsoid's size in that direction. */
    double depth() {
        return depth;
    }

    double time() {
        return time;
    }

    /** {@link Search#NEVER} if it has stayed outside. */
    double entry() {
        return entry;
    }

    Closest scan(Pair pair, double from, double to) {
        return scan(motion(pair), pair.target(), from, to);
    }

    /** A tube with no end follows the V-bar round the orbit. Any other shape is fixed in straight axes. */
    private DoubleFunction<RelativeState> motion(Pair pair) {
        return Double.isInfinite(semiAxes.along()) ? pair::curvilinear : pair::straight;
    }

    /** Takes in a smooth piece of motion. Pieces come in order of time. */
    Closest scan(DoubleFunction<RelativeState> motion, Trajectory pace, double from, double to) {
        double earlier = from;
        RelativeState before = motion.apply(from);
        offer(motion, from, from, before);
        boolean round = ceiling < Double.POSITIVE_INFINITY && pace.at(from).eccentricity() < ROUND;
        while (earlier < to) {
            double radian = Search.secondsPerRadian(pace.at(earlier));
            double stride = Math.min(STRIDE * radian, (to - from) / LEAST_STRIDES);
            stride = Math.max(stride, 1e-3);
            double clear = clearUntil(earlier, to, stride);
            if (clear >= to) {
                break;
            }
            if (clear > earlier) {
                earlier = clear;
                before = motion.apply(clear);
                continue;
            }
            double leap = round ? leap(motion, before, pace.at(earlier), earlier, to) : earlier;
            double later = leap > earlier ? leap : Math.min(to, earlier + stride);
            RelativeState after = motion.apply(later);
            if (rate(before) < 0 && rate(after) > 0 && mayMatter(before, after, later - earlier)) {
                double turn = Search.root(when -> rate(motion.apply(when)), earlier, later);
                offer(motion, earlier, turn, motion.apply(turn));
            }
            offer(motion, earlier, later, after);
            earlier = later;
            before = after;
        }
        return this;
    }

    /** The time to which the motion can go unwatched from another, or that other if it cannot leap. */
    private double leap(
            DoubleFunction<RelativeState> motion, RelativeState before, State pace, double from, double to) {
        double near = Math.min(to, from + LEAP * Search.secondsPerRadian(pace));
        // A whole revolution more leaves the two ends in the same phases.
        double far = near + pace.period();
        if (far <= to && canLeap(motion, before, from, far)) {
            return far;
        }
        return canLeap(motion, before, from, near) ? near : from;
    }

    private boolean canLeap(DoubleFunction<RelativeState> motion, RelativeState before, double from, double to) {
        return staysFar(before, to - from) && staysFar(motion.apply(to), to - from);
    }

    private double clearUntil(double from, double to, double stride) {
        double clear = from;
        double stretch = stride;
        while (clear < to && stretch >= stride) {
            double next = Math.min(to, clear + stretch);
            if (limits.between(clear, next).depth(semiAxes) > depth) {
                clear = next;
                stretch *= GROWTH;
            } else {
                stretch /= GROWTH;
            }
        }
        return clear;
    }

    /** Whether a dip could be the deepest yet, were it flown at twice the speed seen at its ends. */
    private boolean mayMatter(RelativeState before, RelativeState after, double seconds) {
        double speed = Math.max(size(before.velocity()), size(after.velocity()));
        return Math.min(size(before.position()), size(after.position())) - speed * seconds < wanted();
    }

    /** Whether even half the distance, less all that the speed could take of it, is too far to matter. */
    private boolean staysFar(RelativeState state, double seconds) {
        return size(state.position()) / 2 - size(state.velocity()) * seconds > wanted();
    }

    private double wanted() {
        return Math.min(depth, entry == Search.NEVER ? Math.max(1, ceiling) : ceiling);
    }

    private void offer(DoubleFunction<RelativeState> motion, double earlier, double when, RelativeState state) {
        double size = size(state.position());
        if (size < 1 && entry == Search.NEVER) {
            entry = Search.root(at -> size(motion.apply(at).position()) - 1, earlier, when);
        }
        if (size < depth) {
            depth = size;
            time = when;
        }
    }

    private double rate(RelativeState state) {
        return state.position().over(semiAxes).dot(state.velocity().over(semiAxes));
    }

    private double size(LocalVector vector) {
        return vector.over(semiAxes).norm();
    }
}
