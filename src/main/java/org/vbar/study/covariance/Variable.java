package org.vbar.study.covariance;

import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;

/**
 * A quantity's departure from the nominal flight, as a sum of independent errors of sigma one. Its weights are a row of
 * the covariance's square root, which keeps centimetres beside kilometres where the covariance itself would lose them.
 */
final class Variable {
    /** Later errors, beyond its end, have no part in it. {@link Basis} may regroup them. */
    private RealVector weights;

    /** Its values for a fixed set of draws of those errors. */
    private final ArrayRealVector draws;

    Variable(RealVector weights, ArrayRealVector draws) {
        this.weights = weights;
        this.draws = draws;
    }

    /** Its weights for the first so many errors. */
    RealVector weights(int count) {
        int known = weights.getDimension();
        return count <= known ? weights.getSubVector(0, count) : weights.append(new ArrayRealVector(count - known));
    }

    void reweigh(RealVector regrouped) {
        weights = regrouped;
    }

    ArrayRealVector draws() {
        return draws;
    }

    double covariance(Variable other) {
        return weights.dotProduct(other.weights(weights.getDimension()));
    }

    double sigma() {
        return weights.getNorm();
    }
}
