package org.vbar.safety;

import java.util.function.DoubleFunction;
import org.vbar.dynamics.Body;
import org.vbar.dynamics.Dynamics;
import org.vbar.dynamics.Trajectory;
import org.vbar.orbit.State;

/**
 * Lets the two vehicles fly free.
 *
 * @param target its flight from a time on, on the same engine, so that the engine's errors cancel between the two
 */
public record Drifter(Dynamics dynamics, Body chaser, DoubleFunction<Trajectory> target) {
    Pair release(State state) {
        return new Pair(dynamics.coast(state, chaser), target.apply(state.time()));
    }
}
