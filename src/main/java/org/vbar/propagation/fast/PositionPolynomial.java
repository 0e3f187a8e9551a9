package org.vbar.propagation.fast;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.State;

/**
 * Position as a polynomial in {@code (time - origin) / unit}.
 *
 * @param coefficients x, y and z for each power, lowest first
 */
@SuppressWarnings("ArrayRecordComponent")
record PositionPolynomial(double origin, double unit, double[] coefficients) {
    State at(double time, double mass, CentralBody body) {
        double rate = 1 / unit;
        double u = (time - origin) * rate;
        double x = 0;
        double y = 0;
        double z = 0;
        double vx = 0;
        double vy = 0;
        double vz = 0;
        for (int k = coefficients.length - 3; k >= 0; k -= 3) {
            vx = Math.fma(vx, u, x);
            vy = Math.fma(vy, u, y);
            vz = Math.fma(vz, u, z);
            x = Math.fma(x, u, coefficients[k]);
            y = Math.fma(y, u, coefficients[k + 1]);
            z = Math.fma(z, u, coefficients[k + 2]);
        }
        return new State(time, new Vector3D(x, y, z), new Vector3D(vx * rate, vy * rate, vz * rate), mass, body);
    }
}
