package org.vbar.propagation.fast;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;

/**
 * A grid of directions whose cells are found without trigonometry, and a way to fill it from a hundred samples of a
 * smooth function by Fourier interpolation along parallels and over the poles.
 */
final class SphereGrid {
    static final int ROWS = 24;
    static final int COLUMNS = 32;

    /** Samples along a parallel, and from pole to pole. It is even, so that every meridian has its opposite. */
    private static final int SAMPLES = 10;

    /** Keeps a pole and the last meridian inside the last cell. */
    private static final double JUST_UNDER_ONE = 1 - 1e-12;

    private static final double[][] ALONG_MERIDIAN = new double[ROWS + 1][2 * SAMPLES];
    private static final double[][] ALONG_PARALLEL = new double[COLUMNS + 1][SAMPLES];

    static {
        for (int i = 0; i <= ROWS; i++) {
            for (int j = 0; j < 2 * SAMPLES; j++) {
                double sample = sampleLatitude(j);
                ALONG_MERIDIAN[i][j] = unbiased(i, row -> kernel(latitude(row) - sample, 2 * SAMPLES));
            }
        }
        for (int i = 0; i <= COLUMNS; i++) {
            for (int j = 0; j < SAMPLES; j++) {
                double sample = sampleLongitude(j);
                ALONG_PARALLEL[i][j] = unbiased(i, column -> kernel(longitude(column) - sample, SAMPLES));
            }
        }
    }

    private SphereGrid() {}

    /** From 0 at the south pole to {@link #ROWS} at the north, even in the tangent of half the latitude. */
    static double row(double x, double y, double z, double radius) {
        return 0.5 * ROWS * (1 + JUST_UNDER_ONE * z / (radius + Math.sqrt(x * x + y * y)));
    }

    /** From 0 to {@link #COLUMNS} eastward from the -x axis, even along the sides of a square. */
    static double column(double x, double y) {
        double fromAxis = 1 - JUST_UNDER_ONE * x / (Math.abs(x) + Math.abs(y) + Double.MIN_NORMAL);
        return 0.25 * COLUMNS * (2 + (y < 0 ? -fromAxis : fromAxis));
    }

    /** Values at the grid's corners, row by row, with the first column repeated at the end of each. */
    static double[] tabulate(ToDoubleFunction<Vector3D> function) {
        double[][] samples = new double[SAMPLES][SAMPLES];
        // A study's first flight is little else than this, and every other thread waits for it.
        IntStream.range(0, SAMPLES)
                .parallel()
                .forEach(i -> Arrays.setAll(
                        samples[i], j -> function.applyAsDouble(new Vector3D(sampleLongitude(j), sampleLatitude(i)))));
        patch(samples);
        double[] values = new double[(ROWS + 1) * (COLUMNS + 1)];
        for (int row = 0; row <= ROWS; row++) {
            for (int j = 0; j < SAMPLES; j++) {
                double onMeridian = 0;
                for (int i = 0; i < SAMPLES; i++) {
                    onMeridian += ALONG_MERIDIAN[row][i] * samples[i][j]
                            + ALONG_MERIDIAN[row][2 * SAMPLES - 1 - i] * samples[i][(j + SAMPLES / 2) % SAMPLES];
                }
                for (int column = 0; column <= COLUMNS; column++) {
                    values[row * (COLUMNS + 1) + column] += ALONG_PARALLEL[column][j] * onMeridian;
                }
            }
        }
        return values;
    }

    /** NRLMSISE-00 has no answer at some places in an extreme storm, and one such sample would spoil the whole grid. */
    private static void patch(double[][] samples) {
        double mean = Arrays.stream(samples)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
        for (double[] row : samples) {
            Arrays.setAll(row, j -> Double.isFinite(row[j]) ? row[j] : mean);
        }
    }

    /** A corner's value less a twelfth of its second difference, so that linear interpolation has no mean error. */
    private static double unbiased(int index, IntToDoubleFunction value) {
        return (14 * value.applyAsDouble(index) - value.applyAsDouble(index - 1) - value.applyAsDouble(index + 1)) / 12;
    }

    /** The weight of a sample at some angle away, when an even number of them go round a circle. */
    private static double kernel(double angle, int count) {
        double tangent = FastMath.tan(angle / 2);
        return Math.abs(tangent) < 1e-9 ? 1 : FastMath.sin(count * angle / 2) / (count * tangent);
    }

    private static double sampleLatitude(int index) {
        return Math.PI * ((index + 0.5) / SAMPLES - 0.5);
    }

    private static double sampleLongitude(int index) {
        return 2 * Math.PI * index / SAMPLES;
    }

    private static double latitude(int row) {
        return 2 * FastMath.atan(2.0 * row / ROWS - 1);
    }

    private static double longitude(int column) {
        double side = 4.0 * Math.floorMod(column, COLUMNS) / COLUMNS - 2;
        double x = 1 - Math.abs(side);
        return FastMath.atan2(Math.copySign(1 - Math.abs(x), side), x);
    }
}
