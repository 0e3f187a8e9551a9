package org.vbar.orbit;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * A vehicle at one instant, in EME2000 axes about the centre of the body that it orbits. The derived elements are osculating.
 *
 * @param time mission elapsed time in seconds
 */
public record State(double time, Vector3D position, Vector3D velocity, double mass, CentralBody body) {
    public LocalFrame frame() {
        return LocalFrame.of(position, velocity);
    }

    public double radius() {
        return position.getNorm();
    }

    public double altitude() {
        return radius() - body.radius();
    }

    public double speed() {
        return velocity.getNorm();
    }

    public double radialRate() {
        return Products.dot(position, velocity) / radius();
    }

    /** Angular momentum per unit mass. */
    public Vector3D momentum() {
        return Products.cross(position, velocity);
    }

    /** How fast the position vector turns. */
    public double angularRate() {
        return momentum().getNorm() / position.getNormSq();
    }

    /** Negative on a hyperbola. */
    public double semiMajorAxis() {
        return 1 / (2 / radius() - velocity.getNormSq() / body.mu());
    }

    public Vector3D eccentricityVector() {
        return new Vector3D(1 / body.mu(), Products.cross(velocity, momentum()), -1 / radius(), position);
    }

    public double eccentricity() {
        return eccentricityVector().getNorm();
    }

    /** Whether the orbit is an ellipse, and so has a period. */
    public boolean isBound() {
        return velocity.getNormSq() < 2 * body.mu() / radius();
    }

    /** On a hyperbola, the rate of the hyperbolic mean anomaly. */
    public double meanMotion() {
        double a = Math.abs(semiMajorAxis());
        return Math.sqrt(body.mu() / a) / a;
    }

    public double period() {
        return 2 * Math.PI / meanMotion();
    }

    public State withVelocity(Vector3D newVelocity) {
        return new State(time, position, newVelocity, mass, body);
    }

    public State withMass(double newMass) {
        return new State(time, position, velocity, newMass, body);
    }

    /** The same vehicle at another time and place. */
    public State moved(double newTime, Vector3D newPosition, Vector3D newVelocity) {
        return new State(newTime, newPosition, newVelocity, mass, body);
    }
}
