package org.vbar.navigation;

import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.RealMatrix;

/** What a span of time adds to a filter's covariance. */
@FunctionalInterface
interface ProcessNoise {

    void addTo(double[][] covariance);

    /** What a random acceleration of this density, in m2/s3, builds up. */
    static ProcessNoise white(double density, double seconds) {
        return covariance -> {
            for (int i = 0; i < 3; i++) {
                covariance[i][i] += density * seconds * seconds * seconds / 3;
                covariance[i][i + 3] += density * seconds * seconds / 2;
                covariance[i + 3][i] += density * seconds * seconds / 2;
                covariance[i + 3][i + 3] += density * seconds;
            }
        };
    }

    /** Each state's own variance. */
    static ProcessNoise independent(double[] variances) {
        return covariance -> {
            for (int i = 0; i < variances.length; i++) {
                covariance[i][i] += variances[i];
            }
        };
    }

    default ProcessNoise plus(ProcessNoise other) {
        return covariance -> {
            addTo(covariance);
            other.addTo(covariance);
        };
    }

    default RealMatrix matrix(int size) {
        double[][] matrix = new double[size][size];
        addTo(matrix);
        return new Array2DRowRealMatrix(matrix, false);
    }
}
