package org.vbar.steps.thrust;

/** What a low-thrust transfer makes least. */
public enum ThrustObjective {
    /** The integral of the squared acceleration: the engine is throttled, and runs all the time. */
    GENTLEST,
    /** The velocity change: the engine is off or at full thrust. */
    LEAST_PROPELLANT
}
