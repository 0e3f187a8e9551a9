package org.vbar.safety;

import org.vbar.orbit.LocalVector;
import org.vbar.propagation.Pair;

/**
 * The chaser at a moment that matters to a rule.
 *
 * @param position in the target's straight axes
 */
public record CriticalPoint(double time, LocalVector position) {
    static CriticalPoint of(Pair pair, double time) {
        return new CriticalPoint(time, pair.straight(time).position());
    }

    public double range() {
        return position.norm();
    }
}
