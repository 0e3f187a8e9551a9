package org.vbar.safety;

import java.util.List;
import java.util.function.DoubleFunction;
import org.vbar.orbit.State;
import org.vbar.propagation.Pair;
import org.vbar.propagation.Trajectory;

/**
 * A true flight, as far as safety needs to know it.
 *
 * @param arcs the coast or thrust arc that the chaser is on just after a time
 * @param steps those that were begun, in the plan's order
 * @param burns in the order made
 */
public record JudgedFlight(
        double start,
        double end,
        DoubleFunction<Trajectory> arcs,
        Trajectory target,
        List<Step> steps,
        List<Burn> burns) {
    /** A step's name, and when it began. */
    public record Step(String name, double begin) {}

    /**
     * An impulse or a thrust arc.
     *
     * @param ordinal its place in its step
     * @param cutOff the chaser when a part of it, from 0 to 1, has been made
     */
    public record Burn(int step, int ordinal, double start, double end, DoubleFunction<State> cutOff) {}

    /** Infinite for a step that was never begun. */
    double beginOf(int step) {
        if (step < 0) {
            return start;
        }
        return step < steps.size() ? Math.max(start, steps.get(step).begin) : Double.POSITIVE_INFINITY;
    }

    /** The last step begun by a time. */
    int stepAt(double time) {
        int step = -1;
        while (beginOf(step + 1) <= time) {
            step++;
        }
        return step;
    }

    /** Hands over each smooth piece of the flight between two times, in order. */
    void eachPiece(double from, double to, Piece piece) {
        double time = from;
        for (Burn burn : burns) {
            for (double joint : new double[] {burn.start, burn.end}) {
                if (joint > time && joint < to) {
                    piece.accept(new Pair(arcs.apply(time), target), time, joint);
                    time = joint;
                }
            }
        }
        piece.accept(new Pair(arcs.apply(time), target), time, to);
    }

    @FunctionalInterface
    interface Piece {
        void accept(Pair pair, double from, double to);
    }
}
