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
 * @param rough the propagator whose rough coasts, if it has any, tell which stretches of a drift need not be flown
 * @param target its flight from a time on, on the same engine, so that the engine's errors cancel between the two
 * @param steadyFrom the time from which no event acts on the target
 */
public record Drifter(
        Propagator propagator,
        Propagator rough,
        Surfaces chaser,
        DoubleFunction<Trajectory> target,
        double steadyFrom) {

    Pair release(State state) {
        return new Pair(propagator.coast(state, chaser), target.apply(state.time()));
    }

    Envelope envelope(State state, Trajectory beside, double until) {
        if (state.time() < steadyFrom) {
            return Envelope.UNKNOWN;
        }
        return rough.roughCoast(state, chaser, until)
                .map(coast -> Envelope.of(coast, beside, state.time(), until))
                .orElse(Envelope.UNKNOWN);
    }
}
