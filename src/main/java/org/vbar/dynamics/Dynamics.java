package org.vbar.dynamics;

import org.vbar.orbit.State;

/** An engine: the forces of one environment and a way to integrate them. Safe to share between threads. */
public interface Dynamics {
    /** The free flight through a state, before it and after it. */
    Trajectory coast(State from, Body body);

    /** The flight onward from a state with the thrust on throughout; the caller decides when it ends. */
    Trajectory thrust(State from, Body body, Thrust thrust);
}
