package org.vbar.propagation.fast;

import static java.lang.Math.fma;

import org.hipparchus.analysis.integration.gauss.LegendreRuleFactory;

/** The weights of eight-point Gauss-Legendre collocation, on a step that runs from -1 to 1. */
final class GaussRule {
    static final int POINTS = 8;
    static final double[] NODES = new LegendreRuleFactory().getRule(POINTS).getFirst();

    /** For each node, the first and second integral from the step's start of its Lagrange polynomial. */
    static final double[][] ONCE = new double[POINTS][];

    static final double[][] TWICE = new double[POINTS][];

    /** Those integrals at each node and then at the step's end, a row for each place. */
    static final double[] VELOCITY = new double[(POINTS + 1) * POINTS];

    static final double[] POSITION = new double[(POINTS + 1) * POINTS];

    /** Two rows that give the highest two Legendre terms of the polynomial through the nodes. */
    static final double[] TAIL = new double[2 * POINTS];

    static {
        double[][] basis = Polynomials.lagrange(NODES);
        for (int j = 0; j < POINTS; j++) {
            ONCE[j] = Polynomials.integral(basis[j], -1);
            TWICE[j] = Polynomials.integral(ONCE[j], -1);
            for (int i = 0; i <= POINTS; i++) {
                double u = i < POINTS ? NODES[i] : 1;
                VELOCITY[i * POINTS + j] = Polynomials.value(ONCE[j], u);
                POSITION[i * POINTS + j] = Polynomials.value(TWICE[j], u);
            }
            // The divisors are the leading coefficients of those Legendre polynomials.
            TAIL[j] = basis[j][6] / (231.0 / 16);
            TAIL[POINTS + j] = basis[j][7] / (429.0 / 16);
        }
    }

    private GaussRule() {}

    /** One row of weights times the values at the nodes. */
    static double sum(double[] weights, int row, double[] values) {
        int k = row * POINTS;
        double early = fma(weights[k + 1], values[1], weights[k] * values[0]);
        double late = fma(weights[k + 5], values[5], weights[k + 4] * values[4]);
        early = fma(weights[k + 3], values[3], fma(weights[k + 2], values[2], early));
        late = fma(weights[k + 7], values[7], fma(weights[k + 6], values[6], late));
        return early + late;
    }
}
