package org.vbar.propagation;

import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;

/** Something that acts on one vehicle, beside its own burns and the forces of nature. */
public sealed interface Disturbance {
    double start();

    /** The last time at which it changes the motion. */
    default double end() {
        return start();
    }

    /** A change of velocity, in the vehicle's own axes. */
    record Kick(double start, LocalVector dv) implements Disturbance {
        public State applyTo(State state) {
            return state.withVelocity(state.velocity().add(state.frame().toInertial(dv)));
        }
    }

    /** A vent or a stuck thruster. Its end may be infinite. */
    record Force(double start, double end, Thrust thrust) implements Disturbance {
        public boolean actsAt(double time) {
            return start <= time && time < end;
        }
    }

    /** From now on, the drag area is so many times the one that the vehicle started with. */
    record DragChange(double start, double factor) implements Disturbance {}
}
