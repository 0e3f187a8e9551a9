package org.vbar.propagation.nearby;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vbar.environment.Surfaces;
import org.vbar.orbit.State;
import org.vbar.propagation.Trajectory;

/** A coast that is read off a table for as long as that is trusted, and flown by other means from there on. */
final class NearbyCoast implements Trajectory {

    /** The delay changes so slowly that each round gains three figures. */
    private static final int ROUNDS = 3;

    private final TransitionTable table;
    private final Trajectory reference;
    private final State from;
    private final double delay;
    private final double until;
    private final double[] origin;
    private final Function<State, Trajectory> backward;
    private final Function<State, Trajectory> onward;
    private @Nullable Trajectory before;
    private @Nullable Trajectory after;
    private State recent;

    /**
     * A state as it stands to a table.
     *
     * @param time when the reference has its longitude
     * @param until the end of the time for which the table holds for it
     * @param outlastsTable whether that is only because the table ends
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Fit(TransitionTable table, double time, double[] departure, double until, boolean outlastsTable) {

        /** A departure of this many units in size or shape is not worth a closer look. */
        private static final double HOPELESS = 40;

        /** Null if the table does not hold for it at all. */
        static @Nullable Fit of(TransitionTable table, State state, Surfaces surfaces, double slack) {
            if (!(state.time() >= table.first() && state.time() <= table.last())) {
                return null;
            }
            ReferenceCoast reference = table.reference;
            Trajectory flight = reference.flight();
            PlaneElements own = reference.elements(state);
            PlaneElements beside = reference.elements(flight.at(state.time()));
            double[] rough = reference.departure(beside, own);
            if (!(Math.abs(rough[0]) + Math.abs(rough[1]) + Math.abs(rough[2]) + Math.abs(rough[3]) < HOPELESS)) {
                return null;
            }
            PlaneElements there = reference.match(
                    flight,
                    own.longitude(),
                    state.time() + beside.timeTo(own.longitude()),
                    table.first(),
                    table.last());
            if (there == null) {
                return null;
            }
            double[] departure = reference.departure(there, own);
            reference.addForces(departure, state, surfaces);
            double trusted = table.trustedFor(departure, slack);
            double seconds = Math.min(trusted, table.last() - there.time());
            return seconds > 0
                    ? new Fit(table, there.time(), departure, state.time() + seconds, seconds < trusted)
                    : null;
        }
    }

    NearbyCoast(Fit fit, State from, Function<State, Trajectory> backward, Function<State, Trajectory> onward) {
        this.table = fit.table;
        this.reference = table.reference.flight();
        this.from = from;
        this.recent = from;
        this.delay = from.time() - fit.time;
        this.until = fit.until;
        this.origin = table.origin(fit.departure, fit.time);
        this.backward = backward;
        this.onward = onward;
    }

    @Override
    public State at(double time) {
        if (time == from.time()) {
            return from;
        }
        if (time < from.time()) {
            before = before == null ? backward.apply(from) : before;
            return before.at(time);
        }
        if (!(time <= until)) {
            after = after == null ? onward.apply(read(until)) : after;
            return after.at(time);
        }
        recent = recent.time() == time ? recent : read(time);
        return recent;
    }

    private State read(double time) {
        double own = time - delay;
        for (int round = 0; round < ROUNDS; round++) {
            own = time - table.delay(origin, own);
        }
        return table.reference.state(
                table.reference.elements(reference.at(own)), table.departure(origin, own), time, from);
    }
}
