package org.vbar.orbit;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A point where the velocity is horizontal. It fixes the size and shape of any conic. */
public record Apsis(CentralBody body, double radius, double speed) {
    public static Apsis circular(CentralBody body, double radius) {
        return towards(body, radius, radius);
    }

    /** On the ellipse whose other apsis has the opposite radius, by vis-viva. */
    public static Apsis towards(CentralBody body, double radius, double opposite) {
        return new Apsis(body, radius, Math.sqrt(2 * body.mu() * opposite / (radius * (radius + opposite))));
    }

    /** On the x axis, moving along y. */
    public State state() {
        return new State(0, new Vector3D(radius, 0, 0), new Vector3D(0, speed, 0), 1, body);
    }

    /** The other apsis of an ellipse. */
    public Apsis opposite() {
        double opposite = 2 * state().semiMajorAxis() - radius;
        return new Apsis(body, opposite, radius * speed / opposite);
    }

    /** The forward burn that makes the orbit a circle; negative brakes. */
    public double circularize() {
        return circular(body, radius).speed - speed;
    }

    /** The forward burn that moves the other apsis to a radius; negative brakes. */
    public double moveOpposite(double opposite) {
        return towards(body, radius, opposite).speed - speed;
    }
}
