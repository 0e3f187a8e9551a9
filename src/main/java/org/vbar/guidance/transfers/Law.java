package org.vbar.guidance.transfers;

import java.util.Optional;
import org.vbar.dynamics.Steering;
import org.vbar.orbit.State;

/** How a thrust step points, one smooth stretch at a time. */
public interface Law {
    /** The stretch that follows from a state, given the acceleration at hand. */
    Stretch next(State state, double acceleration);

    /**
     * Steering from one time to another, with a coast before it if it starts later.
     *
     * @param then the law to go on with; absent if it has reached its own aim
     */
    record Stretch(double start, double end, Steering steering, Optional<Law> then) {}

    /** One steering for as long as the step lasts. */
    record Steady(Steering steering) implements Law {
        public static final Steady VELOCITY =
                new Steady(state -> state.velocity().normalize());
        public static final Steady ANTI_VELOCITY =
                new Steady(state -> state.velocity().normalize().negate());

        @Override
        public Stretch next(State state, double acceleration) {
            return new Stretch(state.time(), Double.POSITIVE_INFINITY, steering, Optional.of(this));
        }
    }
}
