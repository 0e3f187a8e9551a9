package org.vbar.steps.thrust;

import java.util.Optional;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.plan.Belief;
import org.vbar.relative.LinearModel;
import org.vbar.relative.ModelKind;
import org.vbar.relative.Reference;
import org.vbar.relative.RelativeState;

/**
 * What an acceleration at each moment does to the relative state at the arrival, by Yamanaka and Ankersen's model, and
 * the gentlest acceleration that makes a given change there.
 *
 * <p>The least integral of the squared acceleration, under a limit, is had by following Lawden's primer vector and
 * cutting it to the limit. Its six constants minimize a convex dual function, so Newton's method finds them from any
 * start, and a dual that falls without bound proves that the limit is too low.
 */
final class Influence {
    private static final int NODES_PER_TURN = 32;
    private static final int MOST_PASSES = 80;

    private final double[] times;
    private final double[] weights;

    /** For each node, the 3 by 6 matrix from the constants to the primer. */
    private final RealMatrix[] primers;

    /** Rates are turned into lengths by this time, which keeps the equations well scaled. */
    private final double scale;

    /** For a chaser that flies as the outlook says, from now to the arrival. */
    Influence(Belief belief, double now, double arrival) {
        State target = belief.target().at(now);
        double seconds = arrival - target.time();
        double e = target.eccentricity();
        LinearModel model = ModelKind.YA.about(Reference.withoutDrag(target, 0));
        double perigeeTurn = target.period() * Math.max(0.02, (1 - e) * Math.sqrt((1 - e) / (1 + e)));
        int intervals = 2 * (int) Math.ceil(NODES_PER_TURN / 2.0 * Math.max(1, seconds / perigeeTurn));
        times = new double[intervals + 1];
        weights = new double[intervals + 1];
        primers = new RealMatrix[intervals + 1];
        scale = Math.min(seconds, 1 / target.meanMotion());
        RealMatrix whole = MatrixUtils.createRealDiagonalMatrix(new double[] {1, 1, 1, scale, scale, scale})
                .multiply(model.transition(seconds));
        RealMatrix push = MatrixUtils.createRealIdentityMatrix(6).getSubMatrix(0, 5, 3, 5);
        double lead = 0;
        double angle = angleAhead(belief, arrival);
        for (int k = intervals; k >= 0; k--) {
            double since = seconds * k / intervals;
            times[k] = k == intervals ? arrival : target.time() + since;
            // A push acts at the chaser's place on the orbit, which the target passes at another time.
            double earlier = angleAhead(belief, times[k]);
            lead += Math.IEEEremainder(earlier - angle, 2 * Math.PI) / target.meanMotion();
            angle = earlier;
            // Simpson's rule.
            weights[k] = seconds / intervals / 3 * (k == 0 || k == intervals ? 1 : 2 + 2 * (k % 2));
            primers[k] = whole.multiply(new LUDecomposition(model.transition(since + lead), 0)
                            .getSolver()
                            .solve(push))
                    .transpose();
        }
    }

    private static double angleAhead(Belief belief, double time) {
        return belief.relative(time).position().along()
                / belief.target().at(time).radius();
    }

    /** An acceleration in the chaser's axes as a function of time. */
    @FunctionalInterface
    interface Profile {
        Profile NONE = time -> LocalVector.ZERO;

        LocalVector at(double time);
    }

    /** The change at the arrival that takes over from a profile and mends what it would miss. */
    RealVector wanted(Profile flying, RelativeState shortfall) {
        RealVector change =
                vector(shortfall.position()).append(vector(shortfall.velocity().times(scale)));
        for (int k = 0; k < times.length; k++) {
            change.combineToSelf(1, weights[k], primers[k].preMultiply(vector(flying.at(times[k]))));
        }
        return change;
    }

    /** The gentlest profile under a limit, if there is one. */
    Optional<Profile> within(double limit, RealVector change) {
        RealVector constants = unlimited(change);
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            RealVector gradient = change.mapMultiply(-1);
            double reach = 0;
            for (int k = 0; k < times.length; k++) {
                RealVector primer = primers[k].operate(constants);
                gradient.combineToSelf(1, weights[k] * cut(primer.getNorm(), limit), primers[k].preMultiply(primer));
                reach += weights[k] * limit * primer.getNorm();
            }
            if (gradient.getNorm() < 1e-4 + 1e-7 * change.getNorm()) {
                return Optional.of(profile(constants, limit));
            }
            if (constants.dotProduct(change) > reach) {
                break;
            }
            RealVector step = solve(curvature(constants, limit), gradient);
            double before = dual(constants, limit, change);
            for (int halving = 0; halving < 40 && dual(constants.subtract(step), limit, change) > before; halving++) {
                step = step.mapDivide(2);
            }
            constants = constants.subtract(step);
        }
        return Optional.empty();
    }

    /** For a change that is out of reach: the profile that would make it, cut to the limit. */
    Profile towards(double limit, RealVector change) {
        return profile(unlimited(change), limit);
    }

    private RealVector unlimited(RealVector change) {
        return solve(curvature(new ArrayRealVector(6), Double.POSITIVE_INFINITY), change);
    }

    private double dual(RealVector constants, double limit, RealVector change) {
        double sum = -constants.dotProduct(change);
        for (int k = 0; k < times.length; k++) {
            double size = primers[k].operate(constants).getNorm();
            sum += weights[k] * (size <= limit ? size * size / 2 : limit * (size - limit / 2));
        }
        return sum;
    }

    private RealMatrix curvature(RealVector constants, double limit) {
        RealMatrix sum = MatrixUtils.createRealMatrix(6, 6);
        for (int k = 0; k < times.length; k++) {
            RealVector primer = primers[k].operate(constants);
            double size = primer.getNorm();
            RealMatrix term = primers[k].transposeMultiply(primers[k]);
            if (size > limit) {
                // At the limit the thrust can only turn. A trace of the other direction keeps the sum invertible.
                RealVector outward = primers[k].preMultiply(primer.mapDivide(size));
                term = term.subtract(outward.outerProduct(outward).scalarMultiply(1 - 1e-4));
            }
            sum = sum.add(term.scalarMultiply(weights[k] * cut(size, limit)));
        }
        return sum;
    }

    private Profile profile(RealVector constants, double limit) {
        double[][] values = new double[3][times.length];
        for (int k = 0; k < times.length; k++) {
            RealVector primer = primers[k].operate(constants);
            for (int axis = 0; axis < 3; axis++) {
                values[axis][k] = primer.getEntry(axis);
            }
        }
        UnivariateFunction radial = new SplineInterpolator().interpolate(times, values[0]);
        UnivariateFunction along = new SplineInterpolator().interpolate(times, values[1]);
        UnivariateFunction cross = new SplineInterpolator().interpolate(times, values[2]);
        double first = times[0];
        double last = times[times.length - 1];
        return time -> {
            // An integrator looks a little past the end of an arc.
            double inside = Math.max(first, Math.min(last, time));
            LocalVector primer = new LocalVector(radial.value(inside), along.value(inside), cross.value(inside));
            return primer.times(cut(primer.norm(), limit));
        };
    }

    private static double cut(double size, double limit) {
        return size > limit ? limit / size : 1;
    }

    private static RealVector solve(RealMatrix matrix, RealVector vector) {
        return new QRDecomposition(matrix).getSolver().solve(vector);
    }

    private static RealVector vector(LocalVector v) {
        return new ArrayRealVector(new double[] {v.radial(), v.along(), v.cross()}, false);
    }
}
