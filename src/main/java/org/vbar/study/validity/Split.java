package org.vbar.study.validity;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.LocalVector;

/** An error by its causes. The parts sum to it as vectors, so one may be longer than the whole. */
public record Split(CentralBody body, Map<ErrorCause, LocalVector> parts) {
    public LocalVector part(ErrorCause cause) {
        return parts.getOrDefault(cause, LocalVector.ZERO);
    }

    /** An error that linearization alone makes larger than the body wraps round it, and its other parts mean nothing. */
    public ErrorCause largest() {
        if (part(ErrorCause.LINEARIZATION).norm() > body.radius()) {
            return ErrorCause.LINEARIZATION;
        }
        return Arrays.stream(ErrorCause.values())
                .max(Comparator.comparingDouble(cause -> part(cause).norm()))
                .orElseThrow();
    }
}
