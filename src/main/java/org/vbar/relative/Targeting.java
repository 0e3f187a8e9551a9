package org.vbar.relative;

import java.util.Locale;
import java.util.function.UnaryOperator;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.vbar.orbit.Axis;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.NoSolutionException;

/**
 * Inverts a model's map from departure burn to arrival position. The singular times are found, not listed: they are
 * where that map loses a direction, which holds for elliptic and perturbed targets too.
 */
record Targeting(double meanMotion, double seconds) {
    /** A direction is lost when a burn moves the arrival along it by less than this share of the usual. */
    private static final double LOST = 1e-3;

    /** The miss, in metres, that is let stand in a lost direction. */
    private static final double NEGLIGIBLE = 0.1;

    private static final double CONVERGED = 1e-4;
    private static final double PROBE = 0.01;
    private static final int MOST_PASSES = 60;
    private static final int MOST_HALVINGS = 12;

    /** One pass is exact where the map is affine; mean elements bend it and take a few. */
    LocalVector burn(LocalVector aim, UnaryOperator<LocalVector> arrival) {
        if (!(seconds > 0)) {
            throw new NoSolutionException("a transfer takes time. Give it a duration above zero.");
        }
        double usual = Math.min(seconds, 1 / meanMotion);
        LocalVector burn = LocalVector.ZERO;
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            LocalVector miss = aim.minus(arrival.apply(burn));
            if (!Double.isFinite(miss.norm())) {
                break;
            }
            SingularValueDecomposition map = new SingularValueDecomposition(sensitivity(arrival, burn));
            LocalVector step = LocalVector.ZERO;
            LocalVector reachable = LocalVector.ZERO;
            for (int k = 0; k < 3; k++) {
                LocalVector direction = column(map.getU(), k);
                double part = miss.dot(direction);
                double gain = map.getSingularValues()[k];
                if (gain > LOST * usual) {
                    step = step.plus(column(map.getV(), k).times(part / gain));
                    reachable = reachable.plus(direction.times(part));
                }
            }
            if (reachable.norm() < CONVERGED) {
                LocalVector left = miss.minus(reachable);
                if (left.norm() > NEGLIGIBLE) {
                    throw singular(left);
                }
                return burn.plus(step);
            }
            int halvings = 0;
            while (halvings++ < MOST_HALVINGS && !helps(burn.plus(step), aim, arrival, miss.norm())) {
                step = step.times(0.5);
            }
            burn = burn.plus(step);
        }
        throw new NoSolutionException(
                "the linear model finds no burn that reaches the aim. Change the time, or use numerical guidance.");
    }

    /** From far away a full step may overshoot, even onto an escape path. */
    private static boolean helps(LocalVector burn, LocalVector aim, UnaryOperator<LocalVector> arrival, double miss) {
        try {
            return aim.minus(arrival.apply(burn)).norm() <= miss + CONVERGED;
        } catch (NoSolutionException e) {
            return false;
        }
    }

    private static RealMatrix sensitivity(UnaryOperator<LocalVector> arrival, LocalVector burn) {
        RealMatrix matrix = new Array2DRowRealMatrix(3, 3);
        int column = 0;
        for (Axis axis : Axis.values()) {
            LocalVector probe = LocalVector.ZERO.with(axis, PROBE);
            LocalVector slope = arrival.apply(burn.plus(probe))
                    .minus(arrival.apply(burn.minus(probe)))
                    .times(0.5 / PROBE);
            matrix.setColumn(column++, new double[] {slope.radial(), slope.along(), slope.cross()});
        }
        return matrix;
    }

    private static LocalVector column(RealMatrix matrix, int k) {
        return new LocalVector(matrix.getEntry(0, k), matrix.getEntry(1, k), matrix.getEntry(2, k));
    }

    private NoSolutionException singular(LocalVector left) {
        double inPlane = Math.hypot(left.radial(), left.along());
        if (Math.abs(left.cross()) > inPlane) {
            return none(later() + " the chaser is " + length(Math.abs(left.cross()))
                    + " out of plane whatever it burns. Change the time, or add an npc step.");
        }
        return none(later() + " the chaser is at least " + length(inPlane)
                + " from the aim, in the orbit's plane, whatever it burns. Change the time by a few minutes.");
    }

    private NoSolutionException none(String why) {
        return new NoSolutionException(
                String.format(Locale.ROOT, "no transfer exists in %.2f min: %s", seconds / 60, why));
    }

    private String later() {
        double orbits = meanMotion * seconds / (2 * Math.PI);
        String count = String.format(Locale.ROOT, "%.2f", orbits).replaceAll("\\.?0+$", "");
        return switch (count) {
            case "0.5" -> "half an orbit later";
            case "1" -> "one orbit later";
            default -> count + " orbits later";
        };
    }

    private static String length(double metres) {
        return metres >= 1e4
                ? String.format(Locale.ROOT, "%.1f km", metres / 1000)
                : String.format(Locale.ROOT, metres < 10 ? "%.1f m" : "%.0f m", metres);
    }
}
