package org.vbar.study.covariance;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.RealVector;
import org.vbar.orbit.LocalVector;
import org.vbar.propagation.Steering;
import org.vbar.propagation.Thrust;

/**
 * A small error of continuous thrust.
 *
 * @param size as a fraction
 * @param turn in radians about each of the chaser's axes
 */
record ThrustOffset(double size, LocalVector turn) {
    static final ThrustOffset ZERO = new ThrustOffset(0, LocalVector.ZERO);

    Thrust applyTo(Thrust thrust) {
        Steering steering = state -> {
            Vector3D aimed = thrust.steering().direction(state);
            return aimed.add(state.frame().toInertial(turn).crossProduct(aimed));
        };
        return new Thrust((1 + size) * thrust.force(), (1 + size) * thrust.massFlow(), steering, thrust.laidOutTo());
    }

    RealVector vector() {
        return Readings.of(size).append(Readings.of(turn));
    }
}
