package org.vbar.propagation.fast;

/** The little algebra behind the integrators' weights. A polynomial is its coefficients, lowest power first. */
final class Polynomials {
    private Polynomials() {}

    /** For each node, the polynomial that is one there and zero at the others. */
    static double[][] lagrange(double[] nodes) {
        double[][] basis = new double[nodes.length][nodes.length];
        for (int j = 0; j < nodes.length; j++) {
            double[] p = basis[j];
            p[0] = 1;
            for (int i = 0; i < nodes.length; i++) {
                for (int k = nodes.length - 1; i != j && k >= 0; k--) {
                    p[k] = ((k > 0 ? p[k - 1] : 0) - nodes[i] * p[k]) / (nodes[j] - nodes[i]);
                }
            }
        }
        return basis;
    }

    /** The integral that is zero at {@code from}. */
    static double[] integral(double[] p, double from) {
        double[] integral = new double[p.length + 1];
        for (int k = 0; k < p.length; k++) {
            integral[k + 1] = p[k] / (k + 1);
        }
        integral[0] = -value(integral, from);
        return integral;
    }

    static double value(double[] p, double u) {
        double sum = 0;
        for (int k = p.length - 1; k >= 0; k--) {
            sum = sum * u + p[k];
        }
        return sum;
    }
}
