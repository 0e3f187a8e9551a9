package org.vbar.navigation;

import static java.lang.Math.fma;

/**
 * A row of a gradient or a transition matrix: six numbers for position and velocity, and a few neighbours among the
 * other states. The six are written out, since the compiler makes more overhead than arithmetic of a loop so short.
 */
final class SparseRow {

    private final double[] row;

    /** Beyond the six, all is zero outside these. */
    private final int from;

    private final int to;

    SparseRow(double[] row, int from, int to) {
        this.row = row;
        this.from = from;
        this.to = to;
    }

    static SparseRow of(double[] row) {
        int last = row.length;
        while (last > Vectors.SIZE && row[last - 1] == 0) {
            last--;
        }
        int first = Vectors.SIZE;
        while (first < last && row[first] == 0) {
            first++;
        }
        return new SparseRow(row, first, last);
    }

    double dot(double[] other) {
        double sum = fma(row[2], other[2], fma(row[1], other[1], row[0] * other[0]))
                + fma(row[5], other[5], fma(row[4], other[4], row[3] * other[3]));
        for (int i = from; i < to; i++) {
            sum = fma(row[i], other[i], sum);
        }
        return sum;
    }

    /** With one vector less a multiple of another, each part of which is rounded before it is used. */
    double dotLess(double[] one, double times, double[] other) {
        double sum = 0;
        for (int i = 0; i < Vectors.SIZE; i++) {
            sum = fma(row[i], fma(-times, other[i], one[i]), sum);
        }
        for (int i = from; i < to; i++) {
            sum = fma(row[i], fma(-times, other[i], one[i]), sum);
        }
        return sum;
    }

    /** Times a symmetric matrix. */
    void times(double[][] matrix, double[] product) {
        for (int i = 0; i < product.length; i++) {
            product[i] = dot(matrix[i]);
        }
    }
}
