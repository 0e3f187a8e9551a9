package org.vbar.relative;

import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.util.FastMath;
import org.vbar.orbit.LocalVector;

/**
 * Relative motion near a circular orbit under point-mass gravity (Clohessy and Wiltshire, 1960). Rows and columns run
 * radial, along, cross, and then their rates. The equations are the same in straight and in curvilinear axes.
 *
 * @param meanMotion of the target, in rad/s
 */
public record ClohessyWiltshire(double meanMotion) {

    public RealMatrix transition(double seconds) {
        double n = meanMotion;
        double angle = n * seconds;
        double s = FastMath.sin(angle);
        double c = FastMath.cos(angle);
        double v = versine(angle);
        return new Array2DRowRealMatrix(
                new double[][] {
                    {1 + 3 * v, 0, 0, s / n, 2 * v / n, 0},
                    {6 * (s - angle), 1, 0, -2 * v / n, (4 * s - 3 * angle) / n, 0},
                    {0, 0, c, 0, 0, s / n},
                    {3 * n * s, 0, 0, c, 2 * s, 0},
                    {-6 * n * v, 0, 0, -2 * s, 1 - 4 * v, 0},
                    {0, 0, -n * s, 0, 0, c}
                },
                false);
    }

    /** The 6 by 3 response of the state to an acceleration that is constant in the local axes. */
    public RealMatrix forcing(double seconds) {
        double n = meanMotion;
        double nn = n * n;
        double angle = n * seconds;
        double s = FastMath.sin(angle);
        double v = versine(angle);
        return new Array2DRowRealMatrix(
                new double[][] {
                    {v / nn, 2 * (angle - s) / nn, 0},
                    {2 * (s - angle) / nn, (4 * v - 1.5 * angle * angle) / nn, 0},
                    {0, 0, v / nn},
                    {s / n, 2 * v / n, 0},
                    {-2 * v / n, (4 * s - 3 * angle) / n, 0},
                    {0, 0, s / n}
                },
                false);
    }

    public RelativeState propagate(RelativeState from, double seconds) {
        return Six.state(transition(seconds).operate(Six.of(from)));
    }

    /** The same under an acceleration that is constant in the local axes. */
    public RelativeState propagate(RelativeState from, LocalVector acceleration, double seconds) {
        double[] forced = forcing(seconds)
                .operate(new double[] {acceleration.radial(), acceleration.along(), acceleration.cross()});
        return Six.state(Six.plus(transition(seconds).operate(Six.of(from)), 1, forced));
    }

    /** One minus the cosine, without the cancellation at short times. */
    private static double versine(double angle) {
        double half = FastMath.sin(angle / 2);
        return 2 * half * half;
    }
}
