package org.vbar.study.covariance;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
import org.vbar.orbit.State;

/** A small change of the chaser's position and velocity, in EME2000. */
record StateOffset(Vector3D position, Vector3D velocity) {
    static final StateOffset ZERO = new StateOffset(Vector3D.ZERO, Vector3D.ZERO);

    static StateOffset of(RealVector six) {
        return new StateOffset(
                new Vector3D(six.getSubVector(0, 3).toArray()),
                new Vector3D(six.getSubVector(3, 3).toArray()));
    }

    State applyTo(State state) {
        return state.moved(
                state.time(), state.position().add(position), state.velocity().add(velocity));
    }

    RealVector vector() {
        return new ArrayRealVector(position.toArray(), velocity.toArray());
    }
}
