package org.vbar.navigation;

import org.hipparchus.linear.RealMatrix;

/**
 * Hears the linear equations of a filter's error, the estimate less the truth. Its first states are the chaser's
 * position and velocity in EME2000, and the error of drag; the others come and go.
 */
public interface Trace {
    Trace NONE = new Trace() {};

    int DRAG = 6;

    default void start(RealMatrix covariance) {}

    default void stop() {}

    /** The transition is not square where states come or go. The margin is noise that is assumed but not there. */
    default void advance(RealMatrix transition, RealMatrix noise, RealMatrix margin) {}

    /** A measurement whose noise has unit covariance. */
    default void update(RealMatrix gradients) {}

    /** The errors of the manoeuvre that has just begun, as {@link Priors} orders them, add so much to the error. */
    default void disturb(RealMatrix effect) {}
}
