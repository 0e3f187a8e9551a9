package org.vbar.navigation;

import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.RealMatrix;

/**
 * An estimate and its covariance, with the two steps of a Kalman filter. A study takes them a thousand times a sample,
 * so they are written out: most of the transition is diagonal, and readings are taken one number at a time, which
 * needs no inverse.
 */
public final class Kalman {

    /** A reading that leaves more than this part of a variance costs the short form of the update at most two digits. */
    private static final double COARSE = 0.01;

    private final double[] states;
    private final double[][] covariance;
    private final double misfit;

    /** What a measurement does to a covariance, whatever it reads. */
    public record Weighing(RealMatrix gain, RealMatrix covariance) {}

    Kalman(double[] states, RealMatrix covariance) {
        this(states, covariance.getData(), 0);
    }

    private Kalman(double[] states, double[][] covariance, double misfit) {
        this.states = states;
        this.covariance = covariance;
        this.misfit = misfit;
    }

    /** For a measurement with noise of unit covariance. */
    public static Weighing weigh(RealMatrix covariance, RealMatrix gradients) {
        RealMatrix after = new Kalman(new double[covariance.getRowDimension()], covariance)
                .takeIn(new Innovation(new double[gradients.getRowDimension()], gradients.getData()))
                .covariance();
        after = after.add(after.transpose()).scalarMultiply(0.5);
        return new Weighing(after.multiplyTransposed(gradients), after);
    }

    /** Not to be changed. */
    double[] states() {
        return states;
    }

    /** Not to be changed. */
    RealMatrix covariance() {
        return new Array2DRowRealMatrix(covariance, false);
    }

    double covariance(int row, int column) {
        return covariance[row][column];
    }

    /** The normalized innovation squared of the update that gave this estimate. */
    double misfit() {
        return misfit;
    }

    Kalman withStates(double[] others) {
        return new Kalman(others, covariance, misfit);
    }

    Kalman predicted(Transition transition, ProcessNoise noise) {
        double[][] next = transition.carry(covariance);
        noise.addTo(next);
        return new Kalman(transition.carry(states), next, 0);
    }

    /** With the readings at the end of a transition. */
    Kalman updated(Transition transition, ProcessNoise noise, Innovation innovation) {
        return predicted(transition, noise).takeIn(innovation);
    }

    /** Uses up this covariance. The noises are independent, so one number after another gives the same as all at once. */
    private Kalman takeIn(Innovation innovation) {
        int size = states.length;
        double[] change = new double[size];
        double[] shared = new double[size];
        double[] gain = new double[size];
        double sum = 0;
        for (int number = 0; number < innovation.size(); number++) {
            SparseRow gradient = SparseRow.of(innovation.gradients()[number]);
            gradient.times(covariance, shared);
            double weight = 1 / (1 + gradient.dot(shared));
            double residual = innovation.residuals()[number] - gradient.dot(change);
            sum += weight * residual * residual;
            for (int i = 0; i < size; i++) {
                gain[i] = weight * shared[i];
                change[i] += gain[i] * residual;
            }
            if (weight > COARSE) {
                shrink(shared, weight);
            } else {
                shrinkCarefully(gradient, shared, gain);
            }
        }
        for (int i = 0; i < size; i++) {
            change[i] += states[i];
        }
        return new Kalman(change, covariance, sum);
    }

    /** The short form, P - kk' / weight, in which both halves of the matrix get the same products. */
    private void shrink(double[] shared, double weight) {
        double root = Math.sqrt(weight);
        for (int i = 0; i < shared.length; i++) {
            shared[i] *= root;
        }
        for (int i = 0; i < shared.length; i++) {
            double[] row = covariance[i];
            double own = -shared[i];
            for (int j = 0; j < row.length; j++) {
                row[j] = Math.fma(own, shared[j], row[j]);
            }
        }
    }

    /** Joseph's form, (I - kh) P (I - kh)' + kk', which stays positive where a fine sensor meets a coarse estimate. */
    private void shrinkCarefully(SparseRow gradient, double[] shared, double[] gain) {
        for (int i = 0; i < gain.length; i++) {
            double[] row = covariance[i];
            double own = gain[i];
            double left = own - gradient.dotLess(row, own, shared);
            for (int j = 0; j < row.length; j++) {
                row[j] = Math.fma(left, gain[j], Math.fma(-own, shared[j], row[j]));
            }
        }
    }
}
