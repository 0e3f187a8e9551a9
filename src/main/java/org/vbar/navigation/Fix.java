package org.vbar.navigation;

import org.hipparchus.linear.RealMatrix;
import org.vbar.orbit.State;
import org.vbar.relative.Axes;
import org.vbar.relative.RelativeState;

/**
 * What the filter believed at one time.
 *
 * @param states the covariance of all its states, of which the chaser's position and velocity in EME2000 come first
 * @param fresh whether the filter had just been started
 */
public record Fix(State chaser, State target, RealMatrix states, boolean fresh) {
    public double time() {
        return chaser.time();
    }

    public RelativeState relative() {
        return Axes.CURVILINEAR.relative(target, chaser);
    }

    /** Of the curvilinear relative state. */
    public RealMatrix covariance() {
        RealMatrix slopes = Vectors.slopes(
                change -> Vectors.of(Axes.CURVILINEAR.relative(target, Vectors.displace(chaser, change))));
        return slopes.multiply(states.getSubMatrix(0, 5, 0, 5)).multiplyTransposed(slopes);
    }
}
