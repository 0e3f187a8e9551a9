package org.vbar.propagation.stepping;

import java.util.List;
import org.vbar.orbit.State;

/** An integrator for one vehicle under one set of forces. */
public interface Stepper {
    /**
     * Adds the next piece, or the next few. They depend on the arguments alone, so that a flight can be taken up
     * again from a state and an empty list.
     *
     * @param direction 1 to go forward in time, -1 to go back
     * @param pieces those that led to the state, since the last checkpoint
     */
    void advance(State from, int direction, List<Piece> pieces);
}
