package org.vbar.orbit;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;

/**
 * A vehicle on an ellipse that turns at J2's secular rates. It moves by the angle travelled, so that no equation has to be
 * solved and a coast of any length costs the same. Nothing in it is singular on circular, equatorial or retrograde orbits.
 * On an open orbit, its next coast gives NaN.
 *
 * @param climb the radial speed
 * @param speed the horizontal speed
 */
public record MeanState(Field field, double time, double radius, double climb, double speed, LocalFrame frame) {
    /** The gravity that it moves in. J2 is zero for a point mass. */
    public record Field(CentralBody body, double j2, Vector3D pole) {
        /** With the size that the energy gives, J2's potential included: that does not swing round the orbit. */
        public MeanState mean(State state) {
            double r = state.radius();
            double sine = state.position().dotProduct(pole) / r;
            double flattening = j2 * Math.pow(body.radius() / r, 2) * (3 * sine * sine - 1) / r;
            double scale = 1 / (1 - flattening * state.semiMajorAxis());
            double root = Math.sqrt(scale);
            return new MeanState(
                    this,
                    state.time(),
                    r * scale,
                    state.radialRate() / root,
                    state.angularRate() * r / root,
                    state.frame());
        }

        /** The state as it is, to compare with another at the same place. */
        public MeanState osculating(State state) {
            return new MeanState(
                    this,
                    state.time(),
                    state.radius(),
                    state.radialRate(),
                    state.angularRate() * state.radius(),
                    state.frame());
        }
    }

    public double semiLatusRectum() {
        return radius * radius * speed * speed / field.body.mu();
    }

    public double semiMajorAxis() {
        return 1 / (2 / radius - (climb * climb + speed * speed) / field.body.mu());
    }

    public double eccentricity() {
        return Math.sqrt(eCos() * eCos() + eSin() * eSin());
    }

    /** From -pi to pi. */
    public double trueAnomaly() {
        return Math.atan2(eSin(), eCos());
    }

    public double period() {
        return field.body.period(semiMajorAxis());
    }

    /** Of the radius, at perigee. */
    public double perigee() {
        return semiLatusRectum() / (1 + eccentricity());
    }

    public double angularRate() {
        return speed / radius;
    }

    public Vector3D velocity() {
        return new Vector3D(climb, frame.radial(), speed, frame.along());
    }

    public J2Rates rates() {
        return J2Rates.of(
                field.body,
                field.j2,
                2 * Math.PI / period(),
                semiLatusRectum(),
                frame.cross().dotProduct(field.pole));
    }

    /** The circle of a radius in the same plane, at the same angle. */
    public MeanState circle(double other) {
        return new MeanState(field, time, other, 0, field.body.circularSpeed(other), frame);
    }

    /** After an impulse in its own axes. */
    public MeanState kicked(LocalVector dv) {
        double along = speed + dv.along();
        if (dv.cross() == 0 && along > 0) {
            return new MeanState(field, time, radius, climb + dv.radial(), along, frame);
        }
        double level = Math.sqrt(along * along + dv.cross() * dv.cross());
        double cos = along / level;
        double sin = dv.cross() / level;
        return new MeanState(
                field,
                time,
                radius,
                climb + dv.radial(),
                level,
                new LocalFrame(
                        frame.radial(),
                        mix(cos, frame.along(), sin, frame.cross()),
                        mix(cos, frame.cross(), -sin, frame.along())));
    }

    /** After travelling an angle; a negative one looks back. */
    public MeanState through(double angle) {
        double mu = field.body.mu();
        double p = semiLatusRectum();
        double eCos = eCos();
        double eSin = eSin();
        double eta = Math.sqrt(1 - eCos * eCos - eSin * eSin);
        // With a mean motion of one, these are the turns for each radian of anomaly.
        J2Rates turns = J2Rates.of(field.body, field.j2, 1, p, Products.dot(frame.cross(), field.pole));
        double anomaly = angle / (1 + turns.anomaly(1));
        double cos = Math.cos(anomaly);
        double sin = Math.sin(anomaly);
        double nextCos = eCos * cos - eSin * sin;
        double nextSin = eSin * cos + eCos * sin;
        double a = p / (eta * eta);
        double seconds = (anomaly + lag(nextCos, nextSin, eta) - lag(eCos, eSin, eta)) * a * Math.sqrt(a / mu);
        double unit = Math.sqrt(mu / p);
        LocalFrame next =
                field.j2 == 0 ? turned(cos, sin) : precessed(anomaly * (1 + turns.perigee()), anomaly * turns.node());
        return new MeanState(field, time + seconds, p / (1 + nextCos), unit * nextSin, unit * (1 + nextCos), next);
    }

    /** The angle forward to where it passes a direction, from -pi to pi. */
    public double angleTo(Vector3D direction) {
        double ahead = Products.dot(direction, frame.along());
        double up = Products.dot(direction, frame.radial());
        return up > 0 ? FastMath.atan(ahead / up) : Math.atan2(ahead, up);
    }

    /** The angle that it travels in a time, on a closed orbit. */
    public double travelIn(double seconds) {
        double even = 2 * Math.PI * seconds / period() * (1 + rates().anomaly(1) * period() / (2 * Math.PI));
        return Roots.between(angle -> through(angle).time - time - seconds, even - 7, even + 7);
    }

    private double eCos() {
        return radius * speed * speed / field.body.mu() - 1;
    }

    private double eSin() {
        return radius * speed * climb / field.body.mu();
    }

    /** The mean anomaly less the true one. */
    private static double lag(double eCos, double eSin, double eta) {
        return -2 * FastMath.atan(eSin / (1 + eta + eCos)) - eta * eSin / (1 + eCos);
    }

    private LocalFrame turned(double cos, double sin) {
        return new LocalFrame(
                mix(cos, frame.radial(), sin, frame.along()),
                mix(cos, frame.along(), -sin, frame.radial()),
                frame.cross());
    }

    private LocalFrame precessed(double inPlane, double node) {
        LocalFrame round = turned(Math.cos(inPlane), Math.sin(inPlane));
        double cos = Math.cos(node);
        double sin = Math.sin(node);
        Vector3D radial = aboutPole(round.radial(), cos, sin);
        Vector3D along = aboutPole(round.along(), cos, sin);
        return new LocalFrame(radial, along, Products.cross(radial, along));
    }

    private Vector3D aboutPole(Vector3D v, double cos, double sin) {
        Vector3D k = field.pole;
        double axial = (1 - cos) * Products.dot(k, v);
        return mix(1, mix(cos, v, sin, Products.cross(k, v)), axial, k);
    }

    /** Vector3D's own sums and products are compensated, which makes them several times slower than a search can bear. */
    private static Vector3D mix(double a, Vector3D u, double b, Vector3D v) {
        return new Vector3D(a * u.getX() + b * v.getX(), a * u.getY() + b * v.getY(), a * u.getZ() + b * v.getZ());
    }
}
