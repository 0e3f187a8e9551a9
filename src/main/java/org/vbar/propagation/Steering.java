package org.vbar.propagation;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;

/** Where the thrust points. A law should be smooth: at a jump, end the arc and start another. */
@FunctionalInterface
public interface Steering {
    /** The direction in EME2000. A length under one throttles the force and the mass flow alike. */
    Vector3D direction(State state);

    /** The share of the mass flow in use, given the {@link #direction} at the same state. */
    default double flow(State state, Vector3D direction) {
        return direction.getNorm();
    }

    /** Held fixed against the stars. */
    record Inertial(Vector3D unit) implements Steering {
        @Override
        public Vector3D direction(State state) {
            return unit;
        }
    }

    /** Held fixed in the vehicle's own radial, along and cross axes. */
    record Local(LocalVector unit) implements Steering {
        @Override
        public Vector3D direction(State state) {
            return state.frame().toInertial(unit);
        }
    }
}
