package org.vbar.study.covariance;

import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.relative.Axes;
import org.vbar.relative.RelativeState;

/** What is read off a trial, as the vectors that the regression works on. */
final class Readings {
    /** The rounding in a time and a relative state, then in the target's state and the mass. */
    static final RealVector GRAINS =
            of(1e-6, 1e-6, 1e-6, 1e-6, 1e-9, 1e-9, 1e-9, 1e-6, 1e-6, 1e-6, 1e-9, 1e-9, 1e-9, 1e-9);

    private Readings() {}

    static RealVector of(double... values) {
        return new ArrayRealVector(values);
    }

    static RealVector of(LocalVector vector) {
        return of(vector.radial(), vector.along(), vector.cross());
    }

    /** Curvilinear: position, then velocity. */
    static RealVector relative(State chaser, State target) {
        RelativeState relative = Axes.CURVILINEAR.relative(target, chaser);
        return of(relative.position()).append(of(relative.velocity()));
    }

    /** The time, and then the relative state. */
    static RealVector timed(State chaser, State target) {
        return of(chaser.time()).append(relative(chaser, target));
    }
}
