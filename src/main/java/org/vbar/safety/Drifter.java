package org.vbar.safety;

import java.util.function.DoubleFunction;
import org.vbar.environment.Surfaces;
import org.vbar.orbit.State;
import org.vbar.propagation.Pair;
import org.vbar.propagation.Propagator;
import org.vbar.propagation.Trajectory;

/**
 * Lets the two vehicles fly free.
 *
 * @param target its flight from a time on, on the same engine, so that the engine's errors cancel between the two
 */
public record Drifter(Propagator propagator, Surfaces chaser, DoubleFunction<Trajectory> target) {
    Pair release(State state) {
        return new Pair(propagator.coast(state, chaser), target.apply(state.time()));
    }
}
