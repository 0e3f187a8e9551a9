package org.vbar.output.files;

import java.util.List;
import org.vbar.orbit.State;
import org.vbar.propagation.Trajectory;

/** A part of a flight in which neither the velocity nor the thrust jumps, so that a polynomial can follow it. */
record Stretch(Trajectory arc, double from, double to) {
    private static final int DEGREE = 7;

    /** In this many seconds, a path bends by less than a millimetre. */
    private static final double STRAIGHT = 0.01;

    /** Without those of one instant, which cannot be interpolated; but a flight of one instant keeps its last. */
    static List<Stretch> lasting(List<Stretch> all) {
        List<Stretch> lasting =
                all.stream().filter(stretch -> stretch.degree() > 0).toList();
        return lasting.isEmpty() ? List.of(all.get(all.size() - 1)) : lasting;
    }

    /** Of the polynomial that a reader should use. Files tell times apart to the microsecond. */
    int degree() {
        return Math.round(to * 1e6) == Math.round(from * 1e6) ? 0 : to - from < STRAIGHT ? 1 : DEGREE;
    }

    /** The time of the row after one, at most an angle of orbit later. There are always enough for the degree. */
    double after(double time, State state, double angle) {
        double pace = Math.max(state.speed(), Math.sqrt(state.body().mu() / state.radius())) / state.radius();
        double step = Math.min((to - from) / degree(), angle / pace);
        // What is left is shared out evenly, since a short last step would make the polynomial ring.
        double steps = Math.ceil((to - time) / step - 1e-3);
        return steps <= 1 ? to : time + (to - time) / steps;
    }
}
