package org.vbar.simulation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vbar.orbit.State;
import org.vbar.propagation.JoinedTrajectory;
import org.vbar.propagation.Trajectory;

/**
 * The chaser's flight, true or believed, arc by arc. Only the arcs read last are held; others are integrated again when asked for,
 * so that a flight of any length fits in the same memory.
 */
public final class Track implements Trajectory {
    private static final int HELD = 200;

    private static final class Arc {
        final double start;
        final Supplier<Trajectory> source;

        @Nullable
        Trajectory held;

        Arc(double start, Supplier<Trajectory> source) {
            this.start = start;
            this.source = source;
        }
    }

    private final List<Arc> arcs = new ArrayList<>();
    private final Deque<Arc> holding = new ArrayDeque<>();
    private int nextTidy = 2 * HELD;

    Track(Trajectory initial) {
        arcs.add(new Arc(Double.NEGATIVE_INFINITY, () -> initial));
    }

    /** Lets go of the arcs that were over by a time, once there are many. The latest are always kept. */
    void forgetBefore(DoubleSupplier time) {
        if (arcs.size() >= nextTidy) {
            double horizon = time.getAsDouble();
            int over = 0;
            while (over < arcs.size() - HELD && arcs.get(over + 1).start < horizon) {
                over++;
            }
            arcs.subList(0, over).clear();
            nextTidy = arcs.size() + HELD;
        }
    }

    int arcCount() {
        return arcs.size();
    }

    /** An arc that was to start later gives way to this one. */
    void append(double start, Supplier<Trajectory> source) {
        while (arcs.get(arcs.size() - 1).start > start) {
            arcs.remove(arcs.size() - 1);
        }
        arcs.add(new Arc(start, source));
    }

    /** At the time of an impulse, the state after it. */
    @Override
    public State at(double time) {
        return from(time).at(time);
    }

    /** At the time of an impulse, the state before it. */
    public State before(double time) {
        return from(Math.nextDown(time)).at(time);
    }

    /** The coast or thrust arc that the chaser is on just after a time, as if nothing had ended it. */
    public Trajectory from(double time) {
        int low = 0;
        int high = arcs.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (arcs.get(middle).start <= time) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return hold(arcs.get(low));
    }

    /** The flight so far and its present arc, unmoved by arcs that are added later. */
    JoinedTrajectory snapshot() {
        Arc last = arcs.get(arcs.size() - 1);
        return JoinedTrajectory.of(this).then(last.start, hold(last));
    }

    private Trajectory hold(Arc arc) {
        Trajectory trajectory = arc.held;
        if (trajectory == null) {
            trajectory = arc.source.get();
            arc.held = trajectory;
            holding.add(arc);
            if (holding.size() > HELD) {
                holding.remove().held = null;
            }
        }
        return trajectory;
    }
}
