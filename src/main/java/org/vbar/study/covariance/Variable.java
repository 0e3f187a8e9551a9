package org.vbar.study.covariance;

/**
 * A quantity's departure from the nominal flight, as a sum of independent errors of sigma one. Its weights are a row of
 * the covariance's square root, which keeps centimetres beside kilometres where the covariance itself would lose them.
 */
final class Variable {
    /** Later errors, beyond the end of the array, have no part in it. {@link Basis} may regroup them. */
    private double[] weights;

    /** Its values for a fixed set of draws of those errors. */
    private final double[] draws;

    Variable(double[] weights, double[] draws) {
        this.weights = weights;
        this.draws = draws;
    }

    double[] weights() {
        return weights;
    }

    void reweigh(double[] regrouped) {
        weights = regrouped;
    }

    double[] draws() {
        return draws;
    }

    double covariance(Variable other) {
        double sum = 0;
        for (int i = 0; i < Math.min(weights.length, other.weights.length); i++) {
            sum += weights[i] * other.weights[i];
        }
        return sum;
    }

    double sigma() {
        return Math.sqrt(covariance(this));
    }
}
