package org.vbar;

import org.vbar.simulation.PropagatorKind;

/** What propagates the vehicles. Both have every force, and fly the same guidance. */
public enum Engine {
    /** Orekit's numerical propagator: the default for one flight. */
    OREKIT,
    /** Vbar's own: the default for a study. */
    FAST;

    PropagatorKind kind() {
        return PropagatorKind.valueOf(name());
    }
}
