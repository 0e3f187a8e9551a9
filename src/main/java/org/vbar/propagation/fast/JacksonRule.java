package org.vbar.propagation.fast;

import java.util.function.DoubleFunction;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.util.FastMath;

/**
 * The weights of the Gauss-Jackson method. With S the second sum of the accelerations at even steps h, position over
 * h squared is S plus a weighted sum of the accelerations nearby.
 *
 * <p>The classical weights are exact for polynomials, and at long steps they amplify the gravity field's short waves.
 * These are fitted by least squares to the waves that a near-circular orbit has, each as heavily as it matters.
 */
final class JacksonRule {
    /** The most radians in a step of the orbit itself, and of the field's shortest wave, that the weights allow. */
    static final double ARC = 0.19;

    static final double WAVE = 9.2 * ARC;

    /** The nodes that interpolation takes before a step's start, and in all. They are centred on the step. */
    static final int BEFORE = 6;

    static final int WINDOW = 2 * BEFORE + 2;

    /** The past nodes that a new one is made from. */
    static final int HISTORY = 10;

    /** The terms of the interpolating polynomial. */
    static final int POWERS = 14;

    /** For each power of the fraction of a step, the weights of the window's nodes. */
    static final double[][] DENSE = new double[POWERS][];

    /** The new node's own weight in its position. */
    static final double OWN;

    /** The weights of past nodes, oldest first, in the new node's acceleration and in its position with that. */
    static final double[] ACCELERATION;

    static final double[] POSITION = new double[HISTORY];

    /** The same for its velocity, which only drag needs: half the history is enough. */
    static final double[] VELOCITY;

    private static final int FREQUENCIES = 100;

    static {
        double[] corrector = new Fit(-HISTORY, HISTORY + 1).to(JacksonRule::offset);
        OWN = corrector[HISTORY];
        ACCELERATION = new Fit(-HISTORY, HISTORY).to(w -> Complex.ONE);
        for (int j = 0; j < HISTORY; j++) {
            POSITION[j] = corrector[j] + OWN * ACCELERATION[j];
        }
        // The velocity of a wave, less the first sum half a step earlier.
        VELOCITY = new Fit(-HISTORY / 2, HISTORY / 2).to(w -> new Complex(0.5, 0.5 / FastMath.tan(w / 2) - 1 / w));

        // One symmetric stencil serves both ends of a step, and the slope joins them, so position is continuous.
        double[] centred = new Fit(-BEFORE, WINDOW - 1).to(JacksonRule::offset);
        DENSE[0] = new double[WINDOW];
        DENSE[1] = new double[WINDOW];
        for (int j = 0; j < WINDOW - 1; j++) {
            DENSE[0][j] = centred[j];
            DENSE[1][j] -= centred[j];
            DENSE[1][j + 1] += centred[j];
        }
        Fit window = new Fit(-BEFORE, WINDOW);
        for (int k = 2; k < POWERS; k++) {
            int power = k;
            DENSE[k] = window.to(w -> taylorTerm(w, power));
            for (int j = 0; j < WINDOW; j++) {
                DENSE[1][j] -= DENSE[k][j];
            }
        }
    }

    private JacksonRule() {}

    /** For an acceleration exp(iwt): the position less the second sum. */
    private static Complex offset(double w) {
        double chord = 2 * FastMath.sin(w / 2);
        return new Complex(1 / (chord * chord) - 1 / (w * w));
    }

    /** For an acceleration exp(iwt): the position's coefficient of a power of t, from the second up. */
    private static Complex taylorTerm(double w, int power) {
        Complex term = new Complex(0.5);
        for (int k = 3; k <= power; k++) {
            term = term.multiply(new Complex(0, w / k));
        }
        return term;
    }

    /** Closer together where they matter more. */
    private static double frequency(int index) {
        double fraction = (index + 1.0) / FREQUENCIES;
        return WAVE * fraction * (0.3 + 0.7 * fraction);
    }

    /** An error at the orbit's own frequency builds up; the overtones fall off steeply to the level of the ripple. */
    private static double importance(double w) {
        return w < 1.02 * ARC ? 200 : 2e-6 + FastMath.pow(ARC / w, 7);
    }

    /** Weights on consecutive nodes that answer each wave as wanted. */
    private static final class Fit {
        private final DecompositionSolver solver;

        Fit(int first, int count) {
            double[][] rows = new double[2 * FREQUENCIES][count];
            for (int i = 0; i < FREQUENCIES; i++) {
                double w = frequency(i);
                double importance = importance(w);
                for (int j = 0; j < count; j++) {
                    rows[2 * i][j] = importance * FastMath.cos(w * (first + j));
                    rows[2 * i + 1][j] = importance * FastMath.sin(w * (first + j));
                }
            }
            solver = new QRDecomposition(new Array2DRowRealMatrix(rows, false)).getSolver();
        }

        double[] to(DoubleFunction<Complex> response) {
            double[] wanted = new double[2 * FREQUENCIES];
            for (int i = 0; i < FREQUENCIES; i++) {
                Complex value = response.apply(frequency(i)).multiply(importance(frequency(i)));
                wanted[2 * i] = value.getReal();
                wanted[2 * i + 1] = value.getImaginary();
            }
            return solver.solve(new ArrayRealVector(wanted, false)).toArray();
        }
    }
}
