package org.vbar.propagation;

import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.vbar.environment.Surfaces;
import org.vbar.orbit.State;

/** An engine: the forces of one environment and a way to integrate them. Safe to share between threads. */
public interface Propagator {
    /** The free flight through a state, before it and after it. */
    Trajectory coast(State from, Surfaces surfaces);

    /** The same flight up to a time, roughly; empty if that cannot be had for far less than the flight itself. */
    default Optional<RoughCoast> roughCoast(State from, Surfaces surfaces, double until) {
        return Optional.empty();
    }

    /** The same forces with every coast integrated. That is the quicker where a coast is read many times. */
    default Propagator integrating() {
        return this;
    }

    /** The flight onward from a state with the thrust on throughout; the caller decides when it ends. */
    Trajectory thrust(State from, Surfaces surfaces, Thrust thrust);

    /** The acceleration of drag at a state, in EME2000; zero with no atmosphere or no drag area. */
    Vector3D drag(State state, Surfaces surfaces);

    /** The central body's axis at a mission elapsed time, as a unit vector in EME2000. */
    Vector3D pole(double time);
}
