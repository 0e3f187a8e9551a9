package org.vbar.safety;

import org.vbar.orbit.LocalVector;

/**
 * The chaser at a moment that matters to a rule.
 *
 * @param position in the target's straight axes
 */
public record CriticalPoint(double time, LocalVector position) {
    public double range() {
        return position.norm();
    }
}
