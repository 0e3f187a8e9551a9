package org.vbar.targeting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.jspecify.annotations.Nullable;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.NoSolutionException;
import org.vbar.plan.BurnId;

/**
 * Of all the burns that meet a group's aims, finds those with the least total velocity change up to the last aim. Each
 * round takes the burns as linear in the freedom that the aims leave, which makes the sum of their sizes convex, moves to
 * its least value, and has the corrector meet the aims again.
 */
final class LeastChange {
    private static final int MAX_ROUNDS = 20;
    private static final int MAX_HALVINGS = 6;
    private static final int MAX_REWEIGHTINGS = 2000;

    /** Wide, and taken both ways, since the answer hangs on slopes that all but cancel. */
    private static final double DIFFERENCE = 0.05;

    /** In m/s: a move that is not worth making, and a rise in cost that may be the integrator's noise. */
    private static final double SETTLED = 2e-4;

    /**
     * Burns in one direction can share a change in any way at one cost. This weight on their squares has them share it
     * evenly, and elsewhere adds less than a ten-thousandth to the total.
     */
    private static final double EVENNESS = 0.005;

    /** The slopes of the misses, and of each burn, with the components. */
    private record Slopes(RealMatrix misses, Map<BurnId, RealMatrix> burns) {}

    private final Function<RealVector, Rehearsal.Result> rehearse;

    LeastChange(Function<RealVector, Rehearsal.Result> rehearse) {
        this.rehearse = rehearse;
    }

    /** Starts from components that meet the aims. */
    Corrector.Solution from(Corrector.Solution start, double precision) {
        Corrector.Solution best = start;
        for (int round = 0; round < MAX_ROUNDS; round++) {
            Map<BurnId, LocalVector> burns = rehearse.apply(best.components()).burns();
            double total = SETTLED
                    + burns.values().stream().mapToDouble(LocalVector::norm).sum();
            Slopes slopes = slopes(best.components(), burns.keySet());
            RealVector move = move(burns, slopes, total);
            if (move.getNorm() < Math.max(precision, SETTLED)) {
                return new Corrector.Solution(best.components(), slopes.misses);
            }
            Corrector.Solution better = cheaper(best.components(), move, slopes.misses, cost(burns, total), total);
            if (better == null) {
                break;
            }
            best = better;
        }
        return best;
    }

    private Corrector.@Nullable Solution cheaper(
            RealVector from, RealVector move, RealMatrix sensitivities, double cost, double total) {
        Corrector corrector =
                new Corrector(components -> rehearse.apply(components).misses());
        for (int halving = 0; halving <= MAX_HALVINGS; halving++) {
            try {
                Corrector.Solution next = corrector.solve(from.add(move.mapDivide(1 << halving)), sensitivities, 0);
                if (cost(rehearse.apply(next.components()).burns(), total) < cost + SETTLED) {
                    return next;
                }
            } catch (NoSolutionException e) {
                // That far on the plan cannot be flown, so a shorter move is tried.
            }
        }
        return null;
    }

    private static double cost(Map<BurnId, LocalVector> burns, double total) {
        return burns.values().stream()
                .mapToDouble(LocalVector::norm)
                .map(size -> size + EVENNESS * size * size / total)
                .sum();
    }

    private Slopes slopes(RealVector components, Set<BurnId> ids) {
        int count = components.getDimension();

        List<RealVector> misses = new ArrayList<>();
        Map<BurnId, RealMatrix> burns = new LinkedHashMap<>();
        ids.forEach(id -> burns.put(id, MatrixUtils.createRealMatrix(3, count)));
        for (int column = 0; column < count; column++) {
            RealVector nudge = new ArrayRealVector(count);
            nudge.setEntry(column, DIFFERENCE);
            Rehearsal.Result more = rehearse.apply(components.add(nudge));
            Rehearsal.Result less = rehearse.apply(components.subtract(nudge));
            misses.add(more.misses().values().subtract(less.misses().values()).mapDivide(2 * DIFFERENCE));
            for (Map.Entry<BurnId, RealMatrix> burn : burns.entrySet()) {
                LocalVector change = more.burns()
                        .getOrDefault(burn.getKey(), LocalVector.ZERO)
                        .minus(less.burns().getOrDefault(burn.getKey(), LocalVector.ZERO));
                burn.getValue()
                        .setColumnVector(column, LinearTransfer.vector(change).mapDivide(2 * DIFFERENCE));
            }
        }
        return new Slopes(
                MatrixUtils.createRealMatrix(
                                misses.stream().map(RealVector::toArray).toArray(double[][]::new))
                        .transpose(),
                burns);
    }

    /** Weiszfeld's method: least squares, each burn weighted by the inverse of its size in the answer before. */
    private static RealVector move(Map<BurnId, LocalVector> burns, Slopes slopes, double total) {
        RealMatrix idle = idleDirections(slopes.misses);
        int count = idle.getColumnDimension();
        RealVector amounts = new ArrayRealVector(count);
        for (int pass = 0; pass < MAX_REWEIGHTINGS; pass++) {
            RealMatrix curvature = MatrixUtils.createRealMatrix(count, count);
            RealVector gradient = new ArrayRealVector(count);
            for (Map.Entry<BurnId, RealMatrix> burn : slopes.burns.entrySet()) {
                RealMatrix slope = burn.getValue().multiply(idle);
                RealVector dv = LinearTransfer.vector(Objects.requireNonNull(burns.get(burn.getKey())))
                        .add(slope.operate(amounts));
                // Equal weights first, or a burn that starts at nothing would stay there.
                double weight = pass == 0 ? 1 : 1 / Math.hypot(dv.getNorm(), SETTLED / 100) + 2 * EVENNESS / total;
                curvature = curvature.add(slope.transposeMultiply(slope).scalarMultiply(weight));
                gradient = gradient.add(slope.preMultiply(dv).mapMultiply(weight));
            }
            RealVector step = new QRDecomposition(curvature).getSolver().solve(gradient);
            amounts = amounts.subtract(step);
            if (pass > 0 && step.getNorm() < SETTLED / 1000) {
                break;
            }
        }
        return idle.operate(amounts);
    }

    /** As columns, the directions in which the components can move with no effect on the aims. */
    private static RealMatrix idleDirections(RealMatrix sensitivities) {
        int count = sensitivities.getColumnDimension();
        // Filled up with rows of zeros, or the decomposition would leave those directions out.
        RealMatrix square = MatrixUtils.createRealMatrix(count, count);
        square.setSubMatrix(sensitivities.getData(), 0, 0);
        SingularValueDecomposition parts = new SingularValueDecomposition(square);
        int effective = (int) Arrays.stream(parts.getSingularValues())
                .filter(effect -> effect > Corrector.WEAK)
                .count();
        return parts.getV().getSubMatrix(0, count - 1, effective, count - 1);
    }
}
