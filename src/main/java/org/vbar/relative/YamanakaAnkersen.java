package org.vbar.relative;

import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.util.FastMath;
import org.orekit.orbits.KeplerianAnomalyUtility;
import org.vbar.orbit.NoSolutionException;
import org.vbar.orbit.State;

/**
 * Relative motion near a Keplerian ellipse of any eccentricity below one (Yamanaka and Ankersen, 2002), here in
 * radial, along and cross order and with time, not true anomaly, in the rates.
 */
final class YamanakaAnkersen {
    private final double e;
    private final double meanMotion;
    private final double meanAnomaly;

    /** The paper's k squared: the angular rate at the end of the semi-latus rectum. */
    private final double rate;

    private final RealMatrix constants;

    YamanakaAnkersen(State target) {
        double h = target.momentum().getNorm();
        double p = h * h / target.body().mu();
        double eCos = p / target.radius() - 1;
        double eSin = target.radialRate() * p / h;
        e = Math.hypot(eCos, eSin);
        if (!(e < 1 - 1e-9)) {
            throw new NoSolutionException("the ya model does not apply: the target's orbit is not an ellipse.");
        }
        meanMotion = target.meanMotion();
        // On a circle the anomaly is rounding noise, and any value gives the same matrix.
        meanAnomaly = KeplerianAnomalyUtility.ellipticTrueToMean(e, FastMath.atan2(eSin, eCos));
        rate = h / (p * p);
        constants = new LUDecomposition(solutions(0), 0).getSolver().getInverse();
    }

    RealMatrix transition(double seconds) {
        return solutions(seconds).multiply(constants);
    }

    /** Six independent solutions, one a column. */
    private RealMatrix solutions(double seconds) {
        double anomaly = KeplerianAnomalyUtility.ellipticMeanToTrue(e, meanAnomaly + meanMotion * seconds);
        double sin = FastMath.sin(anomaly);
        double cos = FastMath.cos(anomaly);
        double rho = 1 + e * cos;
        double s = rho * sin;
        double c = rho * cos;
        double ds = cos + e * (cos * cos - sin * sin);
        double dc = -sin - 2 * e * sin * cos;
        double j = rate * seconds;
        double[][] rows = {
            {s, c, 2 - 3 * e * s * j, 0, 0, 0},
            {c + cos, -s - sin, -3 * rho * rho * j, 1, 0, 0},
            {0, 0, 0, 0, sin, cos},
            {ds, dc, -3 * e * (ds * j + sin / rho), 0, 0, 0},
            {-2 * s, e - 2 * c, 6 * e * s * j - 3, 0, 0, 0},
            {0, 0, 0, 0, cos, -sin}
        };
        // Those are the paper's variables, scaled by rho and differentiated by anomaly.
        for (int axis = 0; axis < 3; axis++) {
            for (int k = 0; k < 6; k++) {
                rows[axis + 3][k] = rate * (rho * rows[axis + 3][k] + e * sin * rows[axis][k]);
                rows[axis][k] /= rho;
            }
        }
        return new Array2DRowRealMatrix(rows, false);
    }
}
