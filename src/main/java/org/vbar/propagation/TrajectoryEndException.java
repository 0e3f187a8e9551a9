package org.vbar.propagation;

import org.vbar.orbit.NoSolutionException;

/** A trajectory was asked for a time that it never reaches. */
public final class TrajectoryEndException extends NoSolutionException {
    private static final long serialVersionUID = 1L;

    /** Why a trajectory ends. */
    public enum Reason {
        REENTRY,
        /** On the surface of a body with no air. */
        IMPACT,
        /** Thrust has used all but a thousandth of the mass that the arc began with. */
        NO_MASS,
        END_OF_DATA
    }

    private final Reason reason;
    private final double time;

    public TrajectoryEndException(Reason reason, double time, String message) {
        super(message);
        this.reason = reason;
        this.time = time;
    }

    public Reason reason() {
        return reason;
    }

    /** The last time at which the trajectory can be read. */
    public double time() {
        return time;
    }
}
