package org.vbar.navigation;

import java.util.Arrays;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.RealMatrix;

/**
 * An estimate and its covariance, with the two steps of a Kalman filter. A study takes them a thousand times a sample,
 * so they are written out: most of the transition is diagonal, and readings are taken one number at a time, which
 * needs no inverse.
 */
public final class Kalman {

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
                .updated(new Innovation(new double[gradients.getRowDimension()], gradients.getData()))
                .covariance();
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

    Kalman with(ProcessNoise more) {
        double[][] wider = copy();
        more.addTo(wider);
        return new Kalman(states, wider, 0);
    }

    /** The noises are independent, so one number after another gives the same as all at once. */
    Kalman updated(Innovation innovation) {
        int size = states.length;
        double[][] after = copy();
        double[] change = new double[size];
        double[] shared = new double[size];
        double[] gain = new double[size];
        double sum = 0;
        for (int number = 0; number < innovation.size(); number++) {
            double[] gradient = innovation.gradients()[number];
            combine(after, gradient, shared);
            double weight = 1 / (1 + dot(gradient, shared));
            double residual = innovation.residuals()[number] - dot(gradient, change);
            sum += weight * residual * residual;
            for (int i = 0; i < size; i++) {
                gain[i] = weight * shared[i];
                change[i] += gain[i] * residual;
            }
            shrink(after, gradient, shared, gain);
        }
        for (int i = 0; i < size; i++) {
            change[i] += states[i];
        }
        return new Kalman(change, after, sum);
    }

    /** Joseph's form, (I - kh) P (I - kh)' + kk', which stays positive where a fine sensor meets a coarse estimate. */
    private static void shrink(double[][] covariance, double[] gradient, double[] shared, double[] gain) {
        double[] left = gain.clone();
        for (int j = 0; j < gain.length; j++) {
            if (gradient[j] != 0) {
                double[] column = covariance[j];
                for (int i = 0; i < gain.length; i++) {
                    left[i] -= (column[i] - gain[i] * shared[j]) * gradient[j];
                }
            }
        }
        for (int i = 0; i < gain.length; i++) {
            double[] row = covariance[i];
            for (int j = 0; j <= i; j++) {
                row[j] = (row[j] - gain[i] * shared[j]) + left[i] * gain[j];
                covariance[j][i] = row[j];
            }
        }
    }

    /** The weighted sum of a matrix's rows. Most of the weights are zero. */
    static void combine(double[][] rows, double[] weights, double[] sum) {
        Arrays.fill(sum, 0);
        for (int i = 0; i < weights.length; i++) {
            double weight = weights[i];
            if (weight != 0) {
                double[] row = rows[i];
                for (int j = 0; j < sum.length; j++) {
                    sum[j] += weight * row[j];
                }
            }
        }
    }

    static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }

    private double[][] copy() {
        double[][] copy = new double[covariance.length][];
        for (int i = 0; i < copy.length; i++) {
            copy[i] = covariance[i].clone();
        }
        return copy;
    }
}
