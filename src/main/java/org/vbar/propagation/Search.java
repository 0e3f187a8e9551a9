package org.vbar.propagation;

import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.vbar.events.Ticks;
import org.vbar.orbit.Conic;
import org.vbar.orbit.State;

/** Finds where a function of time passes through zero, in steps that follow a vehicle's pace round its orbit. */
public final class Search {
    /** Which way the function is to pass. */
    public enum Sense {
        RISING,
        FALLING,
        EITHER
    }

    public static final double NEVER = Double.POSITIVE_INFINITY;

    /** A search starts this long after its time, so that it does not find again the root that it starts from. */
    private static final double GUARD = 1e-3;

    private static final double STRIDE = 2 * Math.PI / 32;
    private static final double SWEEP_STRIDE = Math.PI / 4;
    private static final int MAX_EVALUATIONS = 500;

    private final Trajectory pace;
    private final UnivariateFunction function;

    public Search(Trajectory pace, UnivariateFunction function) {
        this.pace = pace;
        this.function = function;
    }

    /** The n-th zero after a time, or {@link #NEVER} if it does not come by the limit. */
    public double nth(int count, Sense sense, double from, double limit) {
        double time = from;
        int found = 0;
        while (found < count && time != NEVER) {
            time = next(time + GUARD, limit);
            if (time != NEVER
                    && (sense == Sense.EITHER || (sense == Sense.RISING) == (function.value(time + GUARD) > 0))) {
                found++;
            }
        }
        return time;
    }

    private double next(double from, double limit) {
        double earlier = from;
        double earlierValue = Double.NaN;
        double time = from;
        double value = function.value(time);
        while (time < limit) {
            double later = Math.min(time + STRIDE * secondsPerRadian(pace.at(time)), limit);
            double laterValue;
            try {
                laterValue = function.value(later);
            } catch (TrajectoryEndException end) {
                if (end.time() <= time || end.time() >= later) {
                    throw end;
                }
                later = end.time();
                laterValue = function.value(later);
            }
            double root = NEVER;
            if ((value > 0) != (laterValue > 0)) {
                root = crossing(time, later, Math.abs(laterValue - value));
            } else if (mayGraze(earlierValue, value, laterValue)) {
                root = graze(earlier, later, Math.signum(value));
            }
            if (root != NEVER) {
                return root;
            }
            earlier = time;
            earlierValue = value;
            time = later;
            value = laterValue;
        }
        return NEVER;
    }

    /** A change of sign that is only a jump, such as a downrange distance's on the far side of the orbit, is no root. */
    private double crossing(double from, double to, double swing) {
        double root = root(function, from, to);
        return Math.abs(function.value(root)) < swing / 4 ? root : NEVER;
    }

    /** Whether the function comes near enough to zero to touch it between samples, as a range does in a close pass. */
    private static boolean mayGraze(double earlier, double middle, double later) {
        double least = Math.abs(middle);
        if (Double.isNaN(earlier)) {
            return least < Math.abs(later);
        }
        double most = Math.max(Math.abs(earlier), Math.abs(later));
        return least <= Math.abs(earlier) && least < Math.abs(later) && least < 2 * (most - least);
    }

    private double graze(double from, double to, double sign) {
        double nearest = least(time -> sign * function.value(time), from, to);
        boolean crosses = sign * function.value(nearest) < 0 && sign * function.value(from) > 0;
        return crosses ? root(function, from, nearest) : NEVER;
    }

    /** The zero of a function that changes sign between two times. */
    public static double root(UnivariateFunction function, double from, double to) {
        if (to <= from) {
            return from;
        }
        return new BrentSolver(1e-15, Ticks.RESOLUTION / 4, 0).solve(MAX_EVALUATIONS, function, from, to);
    }

    /** The time of a function's least value between two times, given one dip. */
    public static double least(UnivariateFunction function, double from, double to) {
        if (to <= from) {
            return from;
        }
        return new BrentOptimizer(1e-15, 1e-4)
                .optimize(
                        new MaxEval(MAX_EVALUATIONS),
                        new UnivariateObjectiveFunction(function),
                        GoalType.MINIMIZE,
                        new SearchInterval(from, to))
                .getPoint();
    }

    /** When a vehicle has travelled an angle round its orbit, or {@link #NEVER} if it has not by the limit. */
    public static double sweep(Trajectory vehicle, double from, double angle, double limit) {
        State state = vehicle.at(from);
        double left = angle;
        while (state.time() < limit && left > 0) {
            State last = state;
            double remaining = left;
            double stride = Math.min(SWEEP_STRIDE, 2 * left + 1e-6) * secondsPerRadian(last);
            state = vehicle.at(last.time() + stride);
            // Falling from a far apogee, one stride can go right round the perigee, and over half a turn reads as
            // backward.
            while (stride > 1 && Conic.angle(last.position(), state.position(), last.momentum()) < 0) {
                stride /= 2;
                state = vehicle.at(last.time() + stride);
            }
            left -= Vector3D.angle(last.position(), state.position());
            if (left <= 0) {
                return root(
                        time -> Vector3D.angle(last.position(), vehicle.at(time).position()) - remaining,
                        last.time(),
                        state.time());
            }
        }
        return left > 0 ? NEVER : from;
    }

    /** The time scale of an orbit where the vehicle now is: short at a perigee, however eccentric the orbit. */
    public static double secondsPerRadian(State state) {
        double radius = state.radius();
        return radius / Math.max(state.speed(), Math.sqrt(state.body().mu() / radius));
    }
}
