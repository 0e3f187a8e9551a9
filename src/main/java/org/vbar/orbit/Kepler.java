package org.vbar.orbit;

import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;

/**
 * Motion about a point mass, in universal variables (Battin, chapter 4). Unlike Orekit's routines, which split at
 * e = 1, these hold on and near the parabola, where a search may pass on its way.
 */
public final class Kepler {

    private Kepler() {}

    /** The state some seconds later, or earlier, on any conic. The body's surface is no obstacle. */
    public static State propagate(State from, double seconds) {
        double span = from.isBound() ? Math.IEEEremainder(seconds, from.period()) : seconds;
        if (span == 0) {
            return from.moved(from.time() + seconds, from.position(), from.velocity());
        }
        double rootMu = Math.sqrt(from.body().mu());
        double r0 = from.radius();
        double sigma = from.position().dotProduct(from.velocity()) / rootMu;
        double alpha = 2 / r0 - from.velocity().getNormSq() / from.body().mu();
        double chi = anomaly(r0, sigma, alpha, rootMu * span);
        double z = alpha * chi * chi;
        double u1 = chi * (1 - z * stumpffS(z));
        double u2 = chi * chi * stumpffC(z);
        Vector3D position =
                new Vector3D(1 - u2 / r0, from.position(), (r0 * u1 + sigma * u2) / rootMu, from.velocity());
        double r = position.getNorm();
        Vector3D velocity = new Vector3D(-rootMu * u1 / (r * r0), from.position(), 1 - u2 / r, from.velocity());
        return from.moved(from.time() + seconds, position, velocity);
    }

    private static double anomaly(double r0, double sigma, double alpha, double scaledTime) {
        UnivariateFunction late = chi -> {
            double z = alpha * chi * chi;
            return chi * (r0 + chi * (sigma * stumpffC(z) + chi * (1 - alpha * r0) * stumpffS(z))) - scaledTime;
        };
        // Time grows exponentially with the anomaly on a hyperbola, so the bracket grows from a small start.
        double near = 0;
        double far = Math.copySign(Math.min(Math.abs(scaledTime) / r0, Math.sqrt(r0)), scaledTime);
        while (far != 0 && Math.signum(scaledTime) * late.value(far) < 0) {
            near = far;
            far *= 2;
        }
        return far == 0 ? 0 : Roots.between(late, near, far);
    }

    private static double stumpffC(double z) {
        if (Math.abs(z) < 1) {
            return series(z, 2);
        }
        double root = Math.sqrt(Math.abs(z));
        return (1 - (z > 0 ? FastMath.cos(root) : FastMath.cosh(root))) / z;
    }

    private static double stumpffS(double z) {
        if (Math.abs(z) < 1) {
            return series(z, 3) / 3;
        }
        double root = Math.sqrt(Math.abs(z));
        return (root - (z > 0 ? FastMath.sin(root) : FastMath.sinh(root))) / (z * root);
    }

    /** The closed forms cancel near zero. This is n!/2 times the sum of (-z)^k / (n + 2k)!. */
    private static double series(double z, int n) {
        double sum = 1;
        for (int k = n + 18; k > n; k -= 2) {
            sum = 1 - z * sum / (k * (k - 1));
        }
        return sum / 2;
    }
}
