package org.vbar.plan;

import org.vbar.orbit.NoSolutionException;

/** A step cannot be flown. The mission puts the step's name before the message. */
public final class MissionException extends NoSolutionException {
    private static final long serialVersionUID = 1L;

    private final Cause kind;

    public MissionException(Cause kind, String message) {
        super(message);
        this.kind = kind;
    }

    public Cause kind() {
        return kind;
    }
}
