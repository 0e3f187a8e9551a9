package org.vbar.launch;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.Ellipsoid;
import org.vbar.orbit.State;

/**
 * What the launch vehicle delivers. The powered flight itself is not integrated.
 *
 * @param time from liftoff to cutoff
 * @param distance from the pad to the cutoff
 * @param pathAngle of the inertial velocity at cutoff, above the horizontal
 * @param lead how long the best liftoff comes before the pad crosses the plane
 * @param steering the velocity that the vehicle can spare for yawing into the plane
 */
public record Ascent(
        CentralBody body,
        double time,
        Distance distance,
        double altitude,
        HeightOver over,
        Energy energy,
        double pathAngle,
        double lead,
        double steering) {

    /** How far the ascent goes. */
    public sealed interface Distance {
        /** An angle along the orbit's plane, from where the pad was at liftoff. */
        record Inertial(double angle) implements Distance {}

        /** A length over the turning ground, to the point below the cutoff. */
        record GroundRange(double length) implements Distance {}
    }

    /** What the altitude counts from. */
    public enum HeightOver {
        SPHERE,
        ELLIPSOID
    }

    /** What sets the speed at cutoff. */
    public sealed interface Energy {
        /** The inertial speed. */
        record Speed(double speed) implements Energy {}

        /** The highest altitude of the coast that follows. */
        record Apogee(double altitude) implements Energy {}

        /** That of a circular orbit at the cutoff. */
        record Circular() implements Energy {}
    }

    /** The same ascent with its altitude over the sphere, for a cutoff at a geocentric latitude. */
    Ascent at(double latitude) {
        return over == HeightOver.SPHERE
                ? this
                : new Ascent(
                        body,
                        time,
                        distance,
                        new Ellipsoid(body).radius(latitude, altitude) - body.radius(),
                        HeightOver.SPHERE,
                        energy,
                        pathAngle,
                        lead,
                        steering);
    }

    /** Of the cutoff. For a height over the ellipsoid it is exact only {@link #at} a latitude. */
    public double radius() {
        return body.radius() + altitude;
    }

    /** The speed at cutoff; for an apogee, the one that reaches it on a two-body orbit. */
    public double speed() {
        if (energy instanceof Energy.Speed given) {
            return given.speed();
        }
        return speedFor(energy instanceof Energy.Apogee apogee ? apogee.altitude() : altitude);
    }

    /** From energy and angular momentum. */
    double speedFor(double apogee) {
        double r = radius();
        double top = body.radius() + apogee;
        if (top <= r) {
            return Math.sqrt(body.mu() / r);
        }
        double level = r * Math.cos(pathAngle);
        return Math.sqrt(2 * body.mu() * top / (r * (top + level)) * ((top - r) / (top - level)));
    }

    /** The state at cutoff, over a point of a plane. */
    State cutoff(double when, Vector3D up, Vector3D normal, double speed, double mass) {
        Vector3D velocity =
                new Vector3D(speed * Math.sin(pathAngle), up, speed * Math.cos(pathAngle), normal.crossProduct(up));
        return new State(when, up.scalarMultiply(radius()), velocity, mass, body);
    }

    /**
     * The velocity lost in moving sideways by an angle at the Earth's centre. The best yaw is linear in time, and at a
     * steady acceleration v / T its cosine loss for a distance d is 6 d^2 / (v T^2).
     */
    double steeringLoss(double offset) {
        double sideways = body.radius() * offset / time;
        return 6 * sideways * sideways / speed();
    }

    /** The largest offset that the vehicle can steer out. */
    double reach() {
        return Math.sqrt(steering / steeringLoss(1));
    }
}
