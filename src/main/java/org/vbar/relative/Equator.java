package org.vbar.relative;

import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.vbar.orbit.State;

/** Axes with z along one end of a polar axis. J2 is the same from either end, so every orbit can be made direct. */
record Equator(Rotation fromEme2000) {
    static Equator of(Vector3D pole, State orbit) {
        Vector3D up = pole.dotProduct(orbit.momentum()) < 0 ? pole.negate() : pole;
        return new Equator(new Rotation(up, up.orthogonal(), Vector3D.PLUS_K, Vector3D.PLUS_I));
    }

    Vector3D into(Vector3D vector) {
        return fromEme2000.applyTo(vector);
    }

    State into(State state) {
        return state.moved(state.time(), into(state.position()), into(state.velocity()));
    }

    State outOf(State state) {
        return new Equator(fromEme2000.revert()).into(state);
    }
}
