package org.vbar.relative;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;

/**
 * Any model under thrust, by variation of constants: Runge-Kutta on a fixed grid, so that an answer never depends on
 * what was asked before. Only every so many nodes are kept, which keeps a spiral of months small.
 */
final class ForcedMotion {
    private static final int STEPS_PER_TURN = 32;

    private final Motion motion;
    private final DoubleFunction<LocalVector> acceleration;
    private final double step;
    private final List<double[]> turns = new ArrayList<>();
    private int node;
    private double[] constants;

    ForcedMotion(Motion motion, double[] start, DoubleFunction<LocalVector> acceleration, State target) {
        this.motion = motion;
        this.acceleration = acceleration;
        // An eccentric target turns fastest at perigee; the floor bounds the work for a needle-thin ellipse.
        double e = target.eccentricity();
        double atPerigee = Math.max(0.01, (1 - e) * Math.sqrt((1 - e) / (1 + e)));
        this.step = atPerigee * target.period() / STEPS_PER_TURN;
        this.constants = start;
        turns.add(start);
    }

    RelativeState at(double seconds) {
        int wanted = (int) Math.max(0, seconds / step);
        int turn = Math.min(wanted / STEPS_PER_TURN, turns.size() - 1);
        if (node > wanted || node < turn * STEPS_PER_TURN) {
            node = turn * STEPS_PER_TURN;
            constants = turns.get(turn);
        }
        while (node < wanted) {
            constants = advance(node * step, (node + 1) * step);
            node++;
            if (node == turns.size() * STEPS_PER_TURN) {
                turns.add(constants);
            }
        }
        return motion.relative(advance(node * step, seconds), seconds);
    }

    private double[] advance(double from, double to) {
        double h = to - from;
        LocalVector midway = acceleration.apply(from + h / 2);
        double[] k1 = motion.variation(constants, from, acceleration.apply(from));
        double[] k2 = motion.variation(Six.plus(constants, h / 2, k1), from + h / 2, midway);
        double[] k3 = motion.variation(Six.plus(constants, h / 2, k2), from + h / 2, midway);
        double[] k4 = motion.variation(Six.plus(constants, h, k3), to, acceleration.apply(to));
        return Six.plus(Six.plus(constants, h / 6, Six.plus(k1, 1, k4)), h / 3, Six.plus(k2, 1, k3));
    }
}
