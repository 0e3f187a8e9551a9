package org.vbar.relative;

import org.vbar.orbit.LocalVector;

/** The columns that a state transition matrix acts on. They never leave this package. */
final class Six {
    private Six() {}

    static double[] of(RelativeState state) {
        LocalVector p = state.position();
        LocalVector v = state.velocity();
        return new double[] {p.radial(), p.along(), p.cross(), v.radial(), v.along(), v.cross()};
    }

    static RelativeState state(double[] x) {
        return new RelativeState(new LocalVector(x[0], x[1], x[2]), new LocalVector(x[3], x[4], x[5]));
    }

    static double[] plus(double[] x, double factor, double[] y) {
        double[] sum = new double[6];
        for (int i = 0; i < 6; i++) {
            sum[i] = x[i] + factor * y[i];
        }
        return sum;
    }
}
