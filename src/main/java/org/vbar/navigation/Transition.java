package org.vbar.navigation;

import java.util.Arrays;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.RealMatrix;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.State;

/**
 * Builds the transition matrix of a filter's states, a short step at a time. A step holds the gravity gradient of a
 * point mass at its value in the middle: the estimate flies on the full forces, and only small departures use this.
 */
final class Transition {
    /** Seconds, in which a low orbit turns two degrees. */
    static final double LONGEST_STEP = 30;

    /** The rows of position and velocity. Every other state only keeps a part of itself. */
    private final double[][] matrix = new double[Vectors.SIZE][];

    private final double[] kept;

    /** The columns from here on are still empty. */
    private int columns = Vectors.SIZE;

    Transition(int size) {
        kept = new double[size];
        Arrays.fill(kept, 1);
        for (int i = 0; i < Vectors.SIZE; i++) {
            matrix[i] = new double[size];
            matrix[i][i] = 1;
        }
    }

    /** The tide stretches along the radius and squeezes across it, so each block has one factor for either. */
    void coast(State state, double seconds) {
        CentralBody body = state.body();
        Vector3D position = state.position();
        double radius = position.getNorm();
        double[] up = position.scalarMultiply(1 / radius).toArray();
        double across = -body.mu() / (radius * radius * radius);
        double along = -2 * across;
        double evenAcross = even(across * seconds * seconds);
        double evenAlong = even(along * seconds * seconds);
        double oddAcross = seconds * odd(across * seconds * seconds);
        double oddAlong = seconds * odd(along * seconds * seconds);
        for (int column = 0; column < columns; column++) {
            double height = 0;
            double climb = 0;
            for (int i = 0; i < 3; i++) {
                height += up[i] * matrix[i][column];
                climb += up[i] * matrix[i + 3][column];
            }
            double rise = (evenAlong - evenAcross) * height + (oddAlong - oddAcross) * climb;
            double lift = (along * oddAlong - across * oddAcross) * height + (evenAlong - evenAcross) * climb;
            for (int i = 0; i < 3; i++) {
                double offset = matrix[i][column];
                double speed = matrix[i + 3][column];
                matrix[i][column] = evenAcross * offset + oddAcross * speed + rise * up[i];
                matrix[i + 3][column] = across * oddAcross * offset + evenAcross * speed + lift * up[i];
            }
        }
    }

    /** One unit of a state accelerated the chaser throughout the last step. */
    void push(int state, Vector3D acceleration, double seconds) {
        double[] parts = acceleration.toArray();
        columns = Math.max(columns, state + 1);
        for (int i = 0; i < 3; i++) {
            matrix[i][state] += parts[i] * seconds * seconds / 2;
            matrix[i + 3][state] += parts[i] * seconds;
        }
    }

    void fade(int state, double part) {
        kept[state] = part;
    }

    double[] carry(double[] states) {
        SparseRow[] rows = rows();
        double[] next = new double[states.length];
        for (int i = 0; i < next.length; i++) {
            next[i] = i < Vectors.SIZE ? rows[i].dot(states) : kept[i] * states[i];
        }
        return next;
    }

    double[][] carry(double[][] covariance) {
        int size = kept.length;
        double[][] next = new double[size][];
        SparseRow[] rows = rows();
        double[] half = new double[size];
        for (int i = 0; i < Vectors.SIZE; i++) {
            double[] row = new double[size];
            next[i] = row;
            rows[i].times(covariance, half);
            for (int j = 0; j <= i; j++) {
                row[j] = rows[j].dot(half);
                next[j][i] = row[j];
            }
            for (int j = Vectors.SIZE; j < size; j++) {
                row[j] = kept[j] * half[j];
            }
        }
        for (int i = Vectors.SIZE; i < size; i++) {
            double[] row = new double[size];
            next[i] = row;
            for (int j = 0; j < i; j++) {
                row[j] = next[j][i];
            }
            for (int j = i; j < size; j++) {
                row[j] = kept[i] * kept[j] * covariance[i][j];
            }
        }
        return next;
    }

    private SparseRow[] rows() {
        SparseRow[] rows = new SparseRow[Vectors.SIZE];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = new SparseRow(matrix[i], Vectors.SIZE, columns);
        }
        return rows;
    }

    RealMatrix matrix() {
        RealMatrix whole = new Array2DRowRealMatrix(kept.length, kept.length);
        for (int i = 0; i < kept.length; i++) {
            if (i < Vectors.SIZE) {
                whole.setRow(i, matrix[i]);
            } else {
                whole.setEntry(i, i, kept[i]);
            }
        }
        return whole;
    }

    private static double even(double x) {
        return 1 + x / 2 * (1 + x / 12);
    }

    private static double odd(double x) {
        return 1 + x / 6 * (1 + x / 20);
    }
}
