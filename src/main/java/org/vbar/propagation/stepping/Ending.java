package org.vbar.propagation.stepping;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.Products;
import org.vbar.orbit.State;
import org.vbar.propagation.TrajectoryEndException;
import org.vbar.propagation.TrajectoryEndException.Reason;
import org.vbar.units.Words;

/** Where and why a trajectory stops, and the search for that within a piece. */
record Ending(Reason reason, double time, int direction) {

    /** More than the flattening can bend a path downward within a step, unseen by the rates at its ends. */
    private static final double SAG = 5e3;

    private static final int SLICES = 16;

    /** The end of a vehicle that sinks through a body's lowest altitude. */
    static Ending lost(CentralBody body, double time, int direction) {
        return new Ending(body.hasAir() ? Reason.REENTRY : Reason.IMPACT, time, direction);
    }

    TrajectoryEndException exception() {
        String what =
                switch (reason) {
                    case REENTRY ->
                        direction > 0
                                ? "re-entry: the vehicle falls through 80 km"
                                : "traced back in time, the vehicle comes out of the atmosphere (80 km)";
                    case IMPACT ->
                        direction > 0
                                ? "impact: the vehicle hits the surface"
                                : "traced back in time, the vehicle comes out of the ground";
                    case NO_MASS -> "the thrust has used up the vehicle's whole mass";
                    case END_OF_DATA ->
                        "the measured space weather runs out (get a newer SpaceWeather-All file, or give f107 and ap)";
                };
        return new TrajectoryEndException(reason, time, what + " at MET " + Words.met(time));
    }

    /** Whether a state is under the floor and sinking. One that climbs from there, as after a launch, flies on. */
    static boolean fallen(State state, int direction) {
        double floor = floor(state);
        return state.position().getNormSq() < floor * floor && sinking(state, direction);
    }

    static @Nullable Ending within(State first, Piece piece, int direction, double leastMass) {
        State last = piece.last();
        Ending empty = last.mass() < leastMass
                ? new Ending(
                        Reason.NO_MASS,
                        lastBefore(piece, first.time(), last.time(), s -> s.mass() < leastMass),
                        direction)
                : null;
        double span = last.time() - first.time();
        boolean low = !piece.staysAloft() && (nearFloor(first, span) || nearFloor(last, span));
        Ending fall = low ? fall(first, piece, direction) : null;
        return fall == null || (empty != null && empty.time < fall.time) ? empty : fall;
    }

    private static boolean nearFloor(State state, double span) {
        double radius = state.radius();
        return radius - Math.abs(climb(state) * span) / radius - SAG < floor(state);
    }

    private static double floor(State state) {
        return state.body().radius() + state.body().lowestAltitude();
    }

    private static @Nullable Ending fall(State first, Piece piece, int direction) {
        State before = first;
        for (int i = 1; i <= SLICES; i++) {
            State after = i == SLICES
                    ? piece.last()
                    : piece.at(first.time() + (piece.last().time() - first.time()) * i / SLICES);
            // A shallow dip may be over before the slice is: look at its bottom.
            State lowest = sinking(before, direction) && !sinking(after, direction)
                    ? piece.at(lastBefore(piece, before.time(), after.time(), s -> !sinking(s, direction)))
                    : after;
            if (fallen(lowest, direction)) {
                double time = lastBefore(piece, before.time(), lowest.time(), s -> fallen(s, direction));
                return lost(first.body(), time, direction);
            }
            before = after;
        }
        return null;
    }

    private static boolean sinking(State state, int direction) {
        return direction * climb(state) < 0;
    }

    private static double climb(State state) {
        return Products.dot(state.position(), state.velocity());
    }

    /** By bisection, the last time at which a condition that holds at {@code after} does not hold yet. */
    private static double lastBefore(Piece piece, double before, double after, Predicate<State> condition) {
        double no = before;
        double yes = after;
        for (int i = 0; i < 40; i++) {
            double middle = 0.5 * (no + yes);
            if (condition.test(piece.at(middle))) {
                yes = middle;
            } else {
                no = middle;
            }
        }
        return no;
    }
}
