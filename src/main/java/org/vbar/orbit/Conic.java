package org.vbar.orbit;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.MathUtils;

/** The shape of a two-body orbit and the timing of motion on it. */
public final class Conic {
    private Conic() {}

    public static double perigeeRadius(State state) {
        return state.momentum().getNormSq() / state.body().mu() / (1 + state.eccentricity());
    }

    /** Of an ellipse. */
    public static double apogeeRadius(State state) {
        return state.semiMajorAxis() * (1 + state.eccentricity());
    }

    /** From -pi to pi. */
    public static double trueAnomaly(State state) {
        double h = state.momentum().getNorm();
        return FastMath.atan2(
                h * state.radialRate(), h * h / state.radius() - state.body().mu());
    }

    /** The angle from one direction forward to another about an orbit's pole, from -pi to pi. */
    public static double angle(Vector3D from, Vector3D to, Vector3D pole) {
        Vector3D unit = pole.normalize();
        return FastMath.atan2(
                from.crossProduct(to).dotProduct(unit),
                from.dotProduct(to) - from.dotProduct(unit) * to.dotProduct(unit));
    }

    /** The time to move through an angle on an ellipse. Whole turns count, and a negative angle looks back. */
    public static double timeThrough(State state, double angle) {
        double start = trueAnomaly(state);
        double e = state.eccentricity();
        return (meanAnomaly(e, start + angle) - meanAnomaly(e, start)) / state.meanMotion();
    }

    /** The lowest radius met in some seconds of coasting. */
    public static double lowestRadius(State from, double seconds) {
        State to = Kepler.propagate(from, seconds);
        boolean passesPerigee = from.isBound()
                ? timeThrough(from, MathUtils.normalizeAngle(-trueAnomaly(from), Math.PI)) <= seconds
                : from.radialRate() <= 0 && to.radialRate() >= 0;
        return passesPerigee ? perigeeRadius(from) : Math.min(from.radius(), to.radius());
    }

    /** This form of the eccentric anomaly has no jump at apogee, so it keeps the count of turns. */
    private static double meanAnomaly(double e, double trueAnomaly) {
        double beta = e / (1 + Math.sqrt(1 - e * e));
        double eccentric = trueAnomaly
                - 2 * FastMath.atan(beta * FastMath.sin(trueAnomaly) / (1 + beta * FastMath.cos(trueAnomaly)));
        return eccentric - e * FastMath.sin(eccentric);
    }
}
