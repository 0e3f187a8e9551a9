package org.vbar.steps.thrust;

import java.util.List;
import java.util.Optional;
import org.vbar.orbit.State;
import org.vbar.plan.Deviation;
import org.vbar.propagation.Steering;

/** How a thrust step points, one smooth stretch at a time. */
public interface SteeringLaw {
    /** The stretch that follows from a state, given the acceleration at hand. */
    Stretch next(State state, double acceleration);

    /** Whether it ends by itself, on reaching an aim of its own. */
    default boolean hasAim() {
        return false;
    }

    /** About the velocity change that its own aim takes from a state. */
    default double costFrom(State state) {
        return 0;
    }

    /** How far from its own aim it has left the chaser, between two states under a J2. */
    default List<Deviation> deviations(State start, State end, double j2) {
        return List.of();
    }

    /** What the user should know before it is flown from a state at this acceleration. */
    default Optional<String> caution(State state, double acceleration) {
        return Optional.empty();
    }

    /**
     * Steering from one time to another, with a coast before it if it starts later.
     *
     * @param then the law to go on with; absent if it has reached its own aim
     */
    record Stretch(double start, double end, Steering steering, Optional<SteeringLaw> then) {}

    /** One steering for as long as the step lasts. */
    record Steady(Steering steering) implements SteeringLaw {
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
