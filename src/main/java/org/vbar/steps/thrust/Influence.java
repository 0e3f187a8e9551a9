package org.vbar.steps.thrust;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.NoSolutionException;
import org.vbar.targeting.Corrector;

/**
 * What thrust at each node does to the orbit at the arrival, to first order, and the best thrust that makes a wanted
 * change there.
 *
 * <p>That problem is convex. Its answer follows Lawden's primer vector, which is linear in six constants, so only those
 * have to be found. They are scaled so that, with no limit, their length is the root mean square acceleration.
 */
final class Influence {
    private static final int MOST_REWEIGHTINGS = 60;
    /** The corrector is made for burns of some m/s, so the constants are handed to it at this size... */
    private static final double SIZE = 1e3;
    /** ...and the misses this much larger, since a thrust at its limit answers weakly and must not be taken for dead. */
    private static final double GAIN = 1e4;

    private static final double TOLERANCE = 1e-7;
    /** With so few arcs that the constants are not all fixed, a miss of this share has to do. */
    private static final double NEAR_ENOUGH = 1e-5;

    private final ThrustDraft draft;
    /** For each node, the 6 by 3 matrix from the constants to the primer, by rows. */
    private final double[] effects;

    private final double seconds;
    private final RealMatrix scaling;
    private final RealVector wanted;

    /**
     * How the thrust follows from the primer: a lean is added to it, a threshold is taken off its size, and the rest is
     * cut to a share of the limit.
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Law(LocalVector[] lean, IntToDoubleFunction threshold, IntToDoubleFunction share) {}

    /** The prices are the constants in the units of the elements, in which they carry over to a like problem. */
    @SuppressWarnings("ArrayRecordComponent")
    record Answer(LocalVector[] thrust, RealVector prices) {}

    /** Takes over the effects. */
    Influence(ThrustDraft draft, double[] effects, RealVector change) {
        this.draft = draft;
        this.effects = effects;
        seconds = draft.total(size -> 1);
        scaling = inverseRoot(gram(node -> 1));
        double[][] rows = scaling.getData();
        for (int at = 0; at < effects.length; at += 18) {
            // The scaling is lower triangular, so the rows can be replaced from the last.
            for (int entry = 17; entry >= 0; entry--) {
                double sum = 0;
                for (int column = 0; column <= entry / 3; column++) {
                    sum += rows[entry / 3][column] * effects[at + 3 * column + entry % 3];
                }
                effects[at + entry] = sum;
            }
        }
        wanted = scaling.operate(change).mapDivide(seconds);
    }

    /** The root mean square acceleration of the gentlest answer, were there no limit. */
    double effort() {
        return wanted.getNorm();
    }

    /**
     * The least share of the limit with which the change can be made; or, if a share that is enough will do, some such.
     * Any constants prove a share to be needed, and reweighted least squares finds those that prove the most.
     */
    double need(double enough) {
        double[] constants = wanted.toArray();
        double need = 0;
        for (int pass = 0; pass < MOST_REWEIGHTINGS && effort() > 0; pass++) {
            double[] sizes = new double[draft.nodes()];
            double reach = 0;
            double peak = 0;
            for (int node = 0; node < sizes.length; node++) {
                sizes[node] = primer(node, constants).norm();
                reach += draft.seconds(node) / seconds * draft.limit(node) * sizes[node];
                peak = Math.max(peak, draft.lit(node) == 0 ? 0 : sizes[node] / draft.limit(node));
            }
            double proven = wanted.dotProduct(new ArrayRealVector(constants, false)) / reach;
            if (pass == 0 && peak <= enough) {
                return proven;
            }
            if (proven < need * (1 + 2e-5)) {
                break;
            }
            need = proven;
            double floor = 1e-4 * reach / draft.limit(0);
            RealMatrix root = inverseRoot(gram(node -> draft.limit(node) / Math.max(floor, sizes[node])));
            constants = root.preMultiply(root.operate(wanted)).toArray();
        }
        return need;
    }

    /** The thrust that makes the change under a law, if it is found. Without prices to start from, the limit is ignored at first. */
    Optional<Answer> answer(Law law, Optional<RealVector> prices) {
        RealVector constants = prices.map(known -> {
                    RealVector scaled = known.copy();
                    MatrixUtils.solveUpperTriangularSystem(scaling.transpose(), scaled);
                    return scaled;
                })
                .orElseGet(() -> wanted.subtract(made(node -> law.lean()[node])));
        double unit = Math.max(effort(), 1e-6 * constants.getNorm()) / SIZE;
        if (unit == 0) {
            return Optional.of(answer(law, constants));
        }
        Optional<RealVector> found = solve(law, constants, unit, 0);
        // Where the thrust is nearly all off or at its limit, the constants are led there on a slackening tether.
        for (double tether = 0.1; found.isEmpty() && tether > 1e-9; tether /= 3) {
            constants = solve(law, constants, unit, tether).orElse(constants);
            double[] values = constants.toArray();
            boolean near = made(node -> thrust(law, node, values)).getDistance(wanted) < NEAR_ENOUGH * SIZE * unit;
            found = near ? Optional.of(constants) : found;
        }
        return found.map(solution -> answer(law, solution));
    }

    private Answer answer(Law law, RealVector constants) {
        double[] values = constants.toArray();
        LocalVector[] thrust = new LocalVector[draft.nodes()];
        Arrays.setAll(thrust, node -> thrust(law, node, values));
        return new Answer(thrust, scaling.preMultiply(constants));
    }

    private Optional<RealVector> solve(Law law, RealVector from, double unit, double tether) {
        RealVector tolerances = new ArrayRealVector(6, GAIN * SIZE * TOLERANCE);
        Corrector corrector = Corrector.ofModel(step -> {
            double[] constants = from.add(step.mapMultiply(unit)).toArray();
            RealVector miss =
                    made(node -> thrust(law, node, constants)).subtract(wanted).mapDivide(unit);
            return new Corrector.Misses(miss.add(step.mapMultiply(tether)).mapMultiply(GAIN), tolerances);
        });
        try {
            return Optional.of(from.add(corrector
                    .solve(new ArrayRealVector(6), null, 0)
                    .components()
                    .mapMultiply(unit)));
        } catch (NoSolutionException stuck) {
            return Optional.empty();
        }
    }

    private LocalVector thrust(Law law, int node, double[] constants) {
        LocalVector primer = primer(node, constants).plus(law.lean()[node]);
        double size = primer.norm();
        double beyond = size - law.threshold().applyAsDouble(node);
        return beyond <= 0
                ? LocalVector.ZERO
                : primer.times(Math.min(beyond, law.share().applyAsDouble(node) * draft.limit(node)) / size);
    }

    private LocalVector primer(int node, double[] constants) {
        double radial = 0;
        double along = 0;
        double cross = 0;
        for (int row = 0, at = 18 * node; row < 6; row++, at += 3) {
            radial += constants[row] * effects[at];
            along += constants[row] * effects[at + 1];
            cross += constants[row] * effects[at + 2];
        }
        return new LocalVector(radial, along, cross);
    }

    private RealVector made(IntFunction<LocalVector> thrust) {
        double[] sum = new double[6];
        for (int node = 0; node < draft.nodes(); node++) {
            LocalVector push = thrust.apply(node);
            double weight = draft.seconds(node) / seconds;
            for (int row = 0, at = 18 * node; row < 6; row++, at += 3) {
                sum[row] += weight
                        * (push.radial() * effects[at]
                                + push.along() * effects[at + 1]
                                + push.cross() * effects[at + 2]);
            }
        }
        return new ArrayRealVector(sum, false);
    }

    /** The lower half of the weighted mean of each node's matrix times its transpose. */
    private double[][] gram(IntToDoubleFunction weights) {
        double[][] sum = new double[6][6];
        for (int node = 0; node < draft.nodes(); node++) {
            double weight = weights.applyAsDouble(node) * draft.seconds(node) / seconds;
            for (int row = 0, a = 18 * node; row < 6; row++, a += 3) {
                for (int column = 0, b = 18 * node; column <= row; column++, b += 3) {
                    sum[row][column] += weight
                            * (effects[a] * effects[b]
                                    + effects[a + 1] * effects[b + 1]
                                    + effects[a + 2] * effects[b + 2]);
                }
            }
        }
        return sum;
    }

    /** The inverse of Cholesky's factor. A trace on the diagonal keeps it finite where thrust has next to no hold. */
    private static RealMatrix inverseRoot(double[][] lower) {
        RealMatrix whole = MatrixUtils.createRealMatrix(6, 6);
        for (int row = 0; row < 6; row++) {
            for (int column = 0; column < 6; column++) {
                whole.setEntry(
                        row,
                        column,
                        lower[Math.max(row, column)][Math.min(row, column)] * (row == column ? 1 + 1e-13 : 1));
            }
        }
        RealMatrix root = new CholeskyDecomposition(whole, 0, 0).getL();
        RealMatrix inverse = MatrixUtils.createRealIdentityMatrix(6);
        for (int column = 0; column < 6; column++) {
            RealVector solved = inverse.getColumnVector(column);
            MatrixUtils.solveLowerTriangularSystem(root, solved);
            inverse.setColumnVector(column, solved);
        }
        return inverse;
    }
}
