package org.vbar.propagation.stepping;

import org.vbar.orbit.State;

/** One step of an integrator with its interpolant. It runs from its first state to its last, either way in time. */
public interface Piece {
    State last();

    State at(double time);

    /** Whether the piece is known to keep well above re-entry or impact, which saves searching it. */
    default boolean staysAloft() {
        return false;
    }
}
