package org.vbar.safety;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.vbar.events.Ticks;
import org.vbar.orbit.State;
import org.vbar.propagation.Pair;
import org.vbar.propagation.Trajectory;

/**
 * A true flight, as far as safety needs to know it.
 *
 * @param arcs the coast or thrust arc that the chaser is on just after a time
 * @param steps those that were begun, in the order flown, by which rules and verdicts number them here
 * @param burns in the order made
 * @param joints the other times at which either vehicle's motion is not smooth
 * @param abort when the mission was given up; infinite if it was not
 */
public record JudgedFlight(
        double start,
        double end,
        DoubleFunction<Trajectory> arcs,
        Trajectory target,
        List<Step> steps,
        List<Burn> burns,
        List<Double> joints,
        double abort) {
    /** A step's name, and when it began and ended. */
    public record Step(String name, double begin, double end) {}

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

    /** Infinite for a step that was never begun. */
    double endOf(int step) {
        return step >= 0 && step < steps.size() ? steps.get(step).end : beginOf(step);
    }

    /** The last step begun by a time, to the queue's resolution: a search may end a hair before a step's start. */
    int stepAt(double time) {
        int step = -1;
        while (beginOf(step + 1) <= time + Ticks.RESOLUTION / 2) {
            step++;
        }
        return step;
    }

    /** Hands over each smooth piece of the flight between two times, in order. */
    void eachPiece(double from, double to, Piece piece) {
        double time = from;
        double[] all = DoubleStream.concat(
                        joints.stream().mapToDouble(joint -> joint),
                        DoubleStream.concat(
                                burns.stream().mapToDouble(Burn::start),
                                burns.stream().mapToDouble(Burn::end)))
                .toArray();
        Arrays.sort(all);
        for (double joint : all) {
            if (joint > time && joint < to) {
                piece.accept(new Pair(arcs.apply(time), target), time, joint);
                time = joint;
            }
        }
        piece.accept(new Pair(arcs.apply(time), target), time, to);
    }

    @FunctionalInterface
    interface Piece {
        void accept(Pair pair, double from, double to);
    }
}
