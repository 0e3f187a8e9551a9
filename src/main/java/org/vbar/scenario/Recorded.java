package org.vbar.scenario;

import java.util.Optional;

/** What a real flight did at a step. It is shown beside the result; guidance cannot reach it. */
public record Recorded(
        Optional<Double> dv, Optional<Double> apogee, Optional<Double> perigee, Optional<Double> duration) {
    public static final Recorded NONE =
            new Recorded(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());
}
