package org.vbar.relative;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;

/**
 * Any model under thrust, by variation of constants: Runge-Kutta on a grid fixed to each push, so that an answer never
 * depends on what was asked before. It keeps only its place, and so is quick when asked in order of time.
 */
final class ForcedMotion {
    private static final int STEPS_PER_TURN = 32;

    private final Motion motion;
    private final double[] start;
    private final List<Push> pushes;
    private final double step;

    private int push;
    private long node;
    private double reached = Double.NEGATIVE_INFINITY;
    private double[] constants;
    private @Nullable Stride ahead;

    ForcedMotion(Motion motion, double[] start, List<Push> pushes, State target, State chaser) {
        this.motion = motion;
        this.start = start;
        this.pushes = List.copyOf(pushes);
        this.step = Math.min(quickestTurn(target), quickestTurn(chaser)) / STEPS_PER_TURN;
        this.constants = start;
    }

    /** A turn at the rate of perigee; the floor bounds the work where that is deep inside the Earth. */
    private static double quickestTurn(State orbit) {
        double h = orbit.momentum().getNorm();
        double perigee = h * h / orbit.body().mu() / (1 + orbit.eccentricity());
        return Math.max(3000, 2 * Math.PI * perigee * perigee / h);
    }

    RelativeState at(double seconds) {
        if (seconds < reached) {
            push = 0;
            node = 0;
            reached = Double.NEGATIVE_INFINITY;
            constants = start;
            ahead = null;
        }
        while (push < pushes.size() && pushes.get(push).start() <= seconds) {
            Push next = pushes.get(push);
            if (next instanceof Push.Arc arc) {
                Stride stride = ahead != null ? ahead : stride(arc);
                if (stride.to > seconds) {
                    ahead = stride;
                    return motion.relative(stride.at(seconds), seconds);
                }
                ahead = null;
                constants = stride.at(stride.to);
                reached = stride.to;
                node++;
            } else if (next instanceof Push.Kick kick) {
                constants = motion.kicked(constants, kick.start(), kick.dv());
                reached = kick.start();
            }
            if (reached >= next.end()) {
                push++;
                node = 0;
            }
        }
        return motion.relative(constants, seconds);
    }

    private Stride stride(Push.Arc arc) {
        double from = arc.start() + node * step;
        double to = Math.min(arc.end(), arc.start() + (node + 1) * step);
        double h = to - from;
        double middle = from + h / 2;
        double[] k1 = motion.variation(constants, from, arc.acceleration().apply(from));
        LocalVector midway = arc.acceleration().apply(middle);
        double[] k2 = motion.variation(Six.plus(constants, h / 2, k1), middle, midway);
        double[] k3 = motion.variation(Six.plus(constants, h / 2, k2), middle, midway);
        double[] k4 = motion.variation(
                Six.plus(constants, h, k3), to, arc.acceleration().apply(to));
        return new Stride(from, to, constants, List.of(k1, Six.plus(k2, 1, k3), k4));
    }

    /** One step, with the classical method's cubic dense output, so that a time within it costs no evaluation. */
    private static final class Stride {
        final double from;
        final double to;
        final double[] before;
        final List<double[]> slopes;

        Stride(double from, double to, double[] before, List<double[]> slopes) {
            this.from = from;
            this.to = to;
            this.before = before;
            this.slopes = slopes;
        }

        double[] at(double seconds) {
            double t = seconds - from;
            double u = to > from ? t / (to - from) : 0;
            double[] sum = Six.plus(before, t * (1 - 1.5 * u + 2 * u * u / 3), slopes.get(0));
            sum = Six.plus(sum, t * (u - 2 * u * u / 3), slopes.get(1));
            return Six.plus(sum, t * (2 * u * u / 3 - u / 2), slopes.get(2));
        }
    }
}
