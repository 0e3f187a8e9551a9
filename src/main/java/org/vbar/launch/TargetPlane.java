package org.vbar.launch;

import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.vbar.orbit.Conic;
import org.vbar.orbit.J2Rates;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.NoSolutionException;
import org.vbar.orbit.State;
import org.vbar.propagation.Trajectory;
import org.vbar.propagation.TrajectoryEndException;

/**
 * The target's plane as a chaser must see it: where that chaser is, and allowing for the phase it has yet to gain.
 *
 * @param j2 zero if the Earth is a point mass
 */
record TargetPlane(Trajectory target, Vector3D pole, double j2) {
    /**
     * The node's rate goes as the mean motion to this power. So a chaser that gains a phase angle regresses further
     * than the target by an amount that, to first order, does not depend on how long it takes.
     */
    private static final double POWER = 7.0 / 3;

    State at(double time) {
        State state = target.at(time);
        if (!state.isBound()) {
            throw new NoSolutionException(
                    "launch: the target is on an escape orbit, so there is no phase to gain on it");
        }
        return state;
    }

    /** How far the target is ahead of a direction, from zero to a full turn. */
    double phase(Vector3D direction, double time) {
        double ahead = -angleTo(direction, at(time));
        return ahead < 0 ? ahead + 2 * Math.PI : ahead;
    }

    /** How far round the pole the node of a chaser must start from the target's. */
    double nodeOffset(double time, double gain) {
        return -POWER * regression(at(time)) * gain;
    }

    /** The normal of the plane that regression carries onto the target's while a chaser gains a phase angle. */
    Vector3D phantom(Vector3D direction, double time, double gain) {
        return turned(normalOver(direction, time), nodeOffset(time, gain));
    }

    /**
     * The osculating plane wobbles twice a revolution by some 3 m/s worth, and with the Earth's turning. So it is read
     * where the target passes the chaser's place, before and after, and interpolated.
     */
    private Vector3D normalOver(Vector3D direction, double time) {
        State now = at(time);
        double phase = phase(direction, time);
        State next = passage(direction, now, 2 * Math.PI - phase);
        Vector3D after = turned(next.frame().cross(), -regression(next) * next.meanMotion() * (next.time() - time));
        try {
            State last = passage(direction, now, -phase);
            Vector3D before = turned(last.frame().cross(), regression(last) * last.meanMotion() * (time - last.time()));
            double share = (time - last.time()) / (next.time() - last.time());
            return new Vector3D(1 - share, before, share, after).normalize();
        } catch (TrajectoryEndException ephemerisStartsLater) {
            return after;
        }
    }

    private State passage(Vector3D direction, State from, double angle) {
        State near = at(from.time() + Conic.timeThrough(from, angle));
        return at(near.time() + Conic.timeThrough(near, angleTo(direction, near)));
    }

    /** The turn of the node for each radian of mean anomaly. */
    private double regression(State state) {
        return J2Rates.of(state, j2, pole).node() / state.meanMotion();
    }

    private Vector3D turned(Vector3D normal, double angle) {
        return new Rotation(pole, angle, RotationConvention.VECTOR_OPERATOR).applyTo(normal);
    }

    private static double angleTo(Vector3D direction, State from) {
        LocalVector local = from.frame().toLocal(direction);
        return Math.atan2(local.along(), local.radial());
    }
}
