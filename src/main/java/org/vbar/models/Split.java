package org.vbar.models;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import org.vbar.orbit.LocalVector;

/** An error by its causes. The parts sum to it as vectors, so one may be longer than the whole. */
public record Split(Map<ErrorCause, LocalVector> parts) {
    public LocalVector part(ErrorCause cause) {
        return parts.getOrDefault(cause, LocalVector.ZERO);
    }

    public ErrorCause largest() {
        return Arrays.stream(ErrorCause.values())
                .max(Comparator.comparingDouble(cause -> part(cause).norm()))
                .orElseThrow();
    }
}
