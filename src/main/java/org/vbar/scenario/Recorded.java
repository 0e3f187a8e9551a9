package org.vbar.scenario;

import java.util.Optional;
import org.vbar.orbit.LocalVector;

/**
 * What a real flight did at a step. It is shown beside the result; guidance cannot reach it.
 *
 * @param dv the size of the burn
 * @param vector the burn in the chaser's axes, if its direction is on record too
 * @param time mission elapsed time
 */
public record Recorded(
        Optional<Double> dv,
        Optional<LocalVector> vector,
        Optional<Double> apogee,
        Optional<Double> perigee,
        Optional<Double> duration,
        Optional<Double> time,
        Optional<Double> range,
        Optional<Double> elevation) {
    public static final Recorded NONE = new Recorded(
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty());

    /** The size of the vector difference from a burn; where only a size is on record, the burn's size less that. */
    public Optional<Double> difference(double size, LocalVector burn) {
        return vector.map(flown -> burn.minus(flown).norm()).or(() -> dv.map(flown -> size - flown));
    }
}
