package org.vbar.orbit;

import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/** Root finding to the last digits of a double. */
final class Roots {
    private Roots() {}

    /** The root of a function that changes sign between two bounds, given in either order. */
    static double between(UnivariateFunction function, double one, double other) {
        return new BrentSolver(2e-16, 1e-16, 0).solve(500, function, Math.min(one, other), Math.max(one, other));
    }
}
