package org.vbar.study.planning.transfer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.linear.ArrayRealVector;
import org.jspecify.annotations.Nullable;
import org.vbar.orbit.Axis;
import org.vbar.orbit.LocalVector;

/**
 * Moves and resizes a sketch's burns to the nearest minimum of cost: sequential quadratic programming with the exact Hessian,
 * damped as Levenberg and Marquardt do. Misses and breaches are priced by their squares, more steeply from one stage to the
 * next, so that a seed may start far from the goal and an impossible request ends where it fails least.
 */
final class Refiner {
    /**
     * How finely to work.
     *
     * @param price of a squared miss, in units of the cost
     * @param rounding of the corner that a burn's size has at zero, in the same units
     * @param gain the least that is worth another iteration
     * @param damping the least
     */
    record Stage(double price, double rounding, double gain, int iterations, double damping) {
        static final Stage ROUGH = new Stage(2e2, 1e-2, 2e-4, 25, 1e-4);
        static final Stage FAIR = new Stage(2e4, 1e-3, 1e-5, 40, 1e-4);
        static final Stage FINE = new Stage(1e6, 1e-4, 1e-6, 40, 1e-4);

        /** Meets the goal with little change: many optima are flat, and a burn that wanders along one outruns the offsets. */
        static final Stage MEND = new Stage(1e7, 1e-5, 1e-5, 8, 3);
    }

    private static final double STEP = 2e-4;
    private static final double MOST_DAMPING = 1e7;
    private static final int CORRECTIONS = 4;
    private static final int FRESH = 3;

    private final Transfer transfer;
    private final Sketch seed;
    private final Stage stage;
    private final double unit;
    private final int size;

    /** The second derivatives of the misses and breaches, weighed by their multipliers. */
    private final double[][] bending;

    /** A point, with its misses and then its breaches. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Point(double[] x, double[] rows, double merit) {}

    private Refiner(Transfer transfer, Sketch seed, Stage stage) {
        Transfer.Outcome outcome = transfer.fly(seed);
        this.transfer = transfer;
        this.seed = seed.with(seed.size() - 1, seed.last().at(outcome.end()));
        this.stage = stage;
        this.unit = Math.max(1e-4, Math.max(seed.cost(), new ArrayRealVector(outcome.misses()).getNorm() / 3));
        this.size = 4 * seed.size() - 1;
        this.bending = new double[size][size];
    }

    static Refined refine(Transfer transfer, Sketch seed, Stage stage) {
        return new Refiner(transfer, seed, stage).run();
    }

    private Refined run() {
        Point point = point(variables());
        double[] multipliers = new double[point.rows.length];
        double damping = Math.max(stage.damping, 0.3);
        int idle = 0;
        for (int iteration = 0; iteration < stage.iterations && idle < 2 && Double.isFinite(point.merit); iteration++) {
            // The mixed derivatives are most of the work, and change slowly.
            QuadraticModel model = model(point, multipliers, iteration % FRESH == 1);
            Point next = null;
            while (next == null && damping < MOST_DAMPING) {
                next = attempt(model, point, damping, multipliers);
                damping = next == null ? damping * 6 : Math.max(stage.damping, damping / 4);
            }
            if (next == null) {
                break;
            }
            idle = point.merit - next.merit < stage.gain ? idle + 1 : 0;
            point = next;
        }
        double shortfall = 0;
        for (int row = 0; row < point.rows.length; row++) {
            shortfall = Math.max(shortfall, Math.abs(excess(point.rows, row)));
        }
        Sketch sketch = sketch(point.x);
        if (!Double.isFinite(point.merit)) {
            return new Refined(sketch, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, multipliers);
        }
        double merit = (point.merit - cost(point.x, stage.rounding) + cost(point.x, 0)) * unit;
        return new Refined(
                sketch.with(
                        sketch.size() - 1, sketch.last().at(transfer.fly(sketch).end())),
                merit,
                shortfall,
                multipliers);
    }

    /** A step, bent back on to the conditions until it helps; absent if it never does. Sets the multipliers if it does. */
    private @Nullable Point attempt(QuadraticModel model, Point from, double damping, double[] multipliers) {
        double[] rows = from.rows;
        double worst = Double.POSITIVE_INFINITY;
        Point best = null;
        for (int correction = 0; correction < CORRECTIONS; correction++) {
            double[] step = model.step(rows, damping).orElse(null);
            if (step == null) {
                break;
            }
            double[] x = from.x.clone();
            Arrays.setAll(x, i -> from.x[i] + step[i]);
            Point trial = point(x);
            if (!(trial.merit < worst)) {
                break;
            }
            double[] change = model.change(step);
            double[] foreseen = rows.clone();
            for (int row = 0; row < foreseen.length; row++) {
                foreseen[row] += change[row];
            }
            if (trial.merit < from.merit) {
                Arrays.setAll(multipliers, row -> stage.price * excess(foreseen, row));
                best = trial;
                if (worst - trial.merit < (from.merit - trial.merit) / 5) {
                    break;
                }
            }
            worst = trial.merit;
            rows = new double[foreseen.length];
            Arrays.setAll(rows, row -> trial.rows[row] - change[row]);
        }
        return best;
    }

    private QuadraticModel model(Point point, double[] multipliers, boolean fresh) {
        double[][] slopes = new double[size][];

        double[] raised = new double[size];
        double level = weighed(point.rows, multipliers);
        for (int i = 0; i < size; i++) {
            double[] up = rows(nudged(point.x, i, STEP));
            double[] down = rows(nudged(point.x, i, -STEP));
            slopes[i] = new double[up.length];
            Arrays.setAll(slopes[i], row -> (up[row] - down[row]) / (2 * STEP));
            raised[i] = weighed(up, multipliers);
            for (int j = 0; j <= i && fresh; j++) {
                bending[i][j] = j == i
                        ? (raised[i] - 2 * level + weighed(down, multipliers)) / (STEP * STEP)
                        : (weighed(rows(nudged(nudged(point.x, i, STEP), j, STEP)), multipliers)
                                        - raised[i]
                                        - raised[j]
                                        + level)
                                / (STEP * STEP);
                bending[j][i] = bending[i][j];
            }
        }
        double[][] curvature = Arrays.stream(bending).map(double[]::clone).toArray(double[][]::new);
        double[] gradient = new double[size];
        double[] metric = new double[size];
        for (int first = 0; first < size; first += 4) {
            double length = length(point.x, first, stage.rounding);
            for (int i = first; i < first + 3; i++) {
                gradient[i] = weight(i) * point.x[i] / length;
                // A burn changes in proportion to its size, and a small one moves more freely.
                metric[i] = 1 / length;
                for (int j = first; j < first + 3; j++) {
                    curvature[i][j] +=
                            weight(i) * ((i == j ? 1 : 0) - point.x[i] * point.x[j] / (length * length)) / length;
                }
            }
            if (first + 3 < size) {
                metric[first + 3] = length;
            }
        }
        return new QuadraticModel(gradient, curvature, metric, slopes, stage.price);
    }

    private static double[] nudged(double[] x, int index, double by) {
        double[] moved = x.clone();
        moved[index] += by;
        return moved;
    }

    private static double weighed(double[] rows, double[] multipliers) {
        double sum = 0;
        for (int row = 0; row < rows.length; row++) {
            sum += rows[row] * multipliers[row];
        }
        return sum;
    }

    private static double excess(double[] rows, int row) {
        return row < Transfer.MISSES ? rows[row] : Math.max(0, rows[row]);
    }

    private Point point(double[] x) {
        double[] rows = rows(x);
        double squares = 0;
        for (int row = 0; row < rows.length; row++) {
            squares += Math.pow(excess(rows, row), 2);
        }
        return new Point(x, rows, cost(x, stage.rounding) + stage.price * squares / 2);
    }

    private double cost(double[] x, double rounding) {
        double sum = 0;
        for (int first = 0; first < size; first += 4) {
            sum += weight(first) * length(x, first, rounding);
        }
        return sum;
    }

    private double weight(int variable) {
        return variable >= size - 3 ? transfer.limits().ending().weight() : 1;
    }

    private static double length(double[] x, int first, double rounding) {
        return Math.sqrt(
                x[first] * x[first] + x[first + 1] * x[first + 1] + x[first + 2] * x[first + 2] + rounding * rounding);
    }

    private double[] rows(double[] x) {
        Transfer.Outcome outcome = transfer.fly(sketch(x));
        double[] rows = Arrays.copyOf(outcome.misses(), Transfer.MISSES + outcome.breaches().length);
        System.arraycopy(outcome.breaches(), 0, rows, Transfer.MISSES, outcome.breaches().length);
        for (int row = 0; row < rows.length; row++) {
            // The time between burns is in radians already.
            boolean spacing = row >= Transfer.MISSES && (row - Transfer.MISSES) % Transfer.BREACHES == 0;
            rows[row] /= spacing ? 1 : unit;
        }
        return rows;
    }

    /** Three components for each burn, and then its place unless it is the last. */
    private double[] variables() {
        double[] x = new double[size];
        Arrays.setAll(
                x,
                i -> i % 4 == 3
                        ? seed.kick(i / 4).place()
                        : seed.kick(i / 4).dv().get(Axis.at(i % 4)) / unit);
        return x;
    }

    private Sketch sketch(double[] x) {
        List<Sketch.Kick> kicks = new ArrayList<>(seed.size());
        for (int first = 0; first < size; first += 4) {
            Sketch.Kick old = seed.kick(first / 4);
            LocalVector dv = new LocalVector(x[first] * unit, x[first + 1] * unit, x[first + 2] * unit);
            kicks.add(
                    first + 3 < size
                            ? new Sketch.Kick(x[first + 3], dv, old.sag())
                            : old.with(transfer.limits().ending().allowed(dv)));
        }
        return new Sketch(kicks);
    }
}
