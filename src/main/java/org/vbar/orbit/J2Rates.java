package org.vbar.orbit;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * How fast J2 turns a mean orbit, to first order (Brouwer, 1959).
 *
 * @param scale 3/4 J2 n (R / p)^2, in rad/s
 * @param cosine of the inclination to the body's equator of date
 */
public record J2Rates(double scale, double cosine) {

    /** J2 is zero where gravity is a point mass. */
    public static J2Rates of(CentralBody body, double j2, double meanMotion, double semiLatusRectum, double cosine) {
        double ratio = body.radius() / semiLatusRectum;
        return new J2Rates(0.75 * j2 * meanMotion * (ratio * ratio), cosine);
    }

    /** With the osculating orbit taken for the mean one. */
    public static J2Rates of(State state, double j2, Vector3D pole) {
        return of(
                state.body(),
                j2,
                state.meanMotion(),
                state.momentum().getNormSq() / state.body().mu(),
                state.frame().cross().dotProduct(pole));
    }

    public double node() {
        return nodePerCosine() * cosine;
    }

    /** How the node's rate changes with the cosine of the inclination. */
    public double nodePerCosine() {
        return -2 * scale;
    }

    /** Of the argument of perigee. */
    public double perigee() {
        return scale * (5 * cosine * cosine - 1);
    }

    /** Of the mean anomaly, beyond the mean motion; eta is the root of 1 - e^2. */
    public double anomaly(double eta) {
        return scale * eta * (3 * cosine * cosine - 1);
    }
}
