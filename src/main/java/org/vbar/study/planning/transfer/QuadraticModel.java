package org.vbar.study.planning.transfer;

import java.util.BitSet;
import java.util.Optional;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.DecompositionSolver;
import org.jspecify.annotations.Nullable;

/** The cost to second order about a point, and the misses and breaches to first. */
final class QuadraticModel {
    private static final int MOST_EXCHANGES = 10;

    private final double[] gradient;
    private final double[][] curvature;
    private final double[] metric;
    private final double[][] slopes;
    private final double price;

    /** The breaches that counted in the last step, and the matrix that went with them. */
    private final BitSet active = new BitSet();

    private double factoredFor = Double.NaN;
    private @Nullable DecompositionSolver solver;

    /** The slopes are by variable and then by row; the metric is what the damping multiplies. */
    QuadraticModel(double[] gradient, double[][] curvature, double[] metric, double[][] slopes, double price) {
        this.gradient = gradient;
        this.curvature = curvature;
        this.metric = metric;
        this.slopes = slopes;
        this.price = price;
    }

    /** The step to the model's minimum, from these values of the rows; absent if it has none at this damping. */
    Optional<double[]> step(double[] rows, double damping) {
        if (damping != factoredFor) {
            select(rows, new double[rows.length], false);
            factor(damping);
        }
        for (int exchange = 0; solver != null; exchange++) {
            double[] downhill = new double[gradient.length];
            for (int i = 0; i < downhill.length; i++) {
                downhill[i] = -gradient[i];
                for (int row = active.nextSetBit(0); row >= 0; row = active.nextSetBit(row + 1)) {
                    downhill[i] -= price * slopes[i][row] * rows[row];
                }
            }
            double[] step = solver.solve(new ArrayRealVector(downhill, false)).toArray();
            // Where the exchanges go round in a circle, none is let go any more.
            if (exchange == MOST_EXCHANGES || !select(rows, change(step), exchange > MOST_EXCHANGES / 2)) {
                return Optional.of(step);
            }
            factor(damping);
        }
        return Optional.empty();
    }

    /** What a step does to each row. */
    double[] change(double[] step) {
        double[] change = new double[slopes[0].length];
        for (int i = 0; i < step.length; i++) {
            for (int row = 0; row < change.length; row++) {
                change[row] += slopes[i][row] * step[i];
            }
        }
        return change;
    }

    /** Returns whether the choice has changed. */
    private boolean select(double[] rows, double[] change, boolean keep) {
        BitSet old = (BitSet) active.clone();
        for (int row = 0; row < rows.length; row++) {
            active.set(row, row < Transfer.MISSES || rows[row] + change[row] > 0 || (keep && old.get(row)));
        }
        return !active.equals(old);
    }

    private void factor(double damping) {
        int[] counted = active.stream().toArray();
        double[][] matrix = new double[gradient.length][gradient.length];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j <= i; j++) {
                double sum = 0;
                for (int row : counted) {
                    sum += slopes[i][row] * slopes[j][row];
                }
                matrix[i][j] = curvature[i][j] + price * sum + (i == j ? damping * metric[i] : 0);
                matrix[j][i] = matrix[i][j];
            }
        }
        factoredFor = damping;
        try {
            solver = new CholeskyDecomposition(new Array2DRowRealMatrix(matrix, false), 1, 0).getSolver();
        } catch (MathIllegalArgumentException notPositive) {
            solver = null;
        }
    }
}
