package org.vbar.targeting;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.NoSolutionException;
import org.vbar.orbit.State;
import org.vbar.relative.ClohessyWiltshire;
import org.vbar.relative.LinearModel;
import org.vbar.relative.RelativeState;
import org.vbar.units.Words;

/**
 * The two burns of a transfer in a linear model. Its singular times are found, not listed: they are where a burn loses
 * its hold on the arrival in some direction, which goes for elliptic and perturbed targets too.
 */
public record LinearTransfer(LocalVector departure, LocalVector arrival) {
    /** The miss, in metres, that is let stand in a direction in which the burn has no effect. */
    private static final double NEGLIGIBLE = 0.1;

    private static final double CONVERGED = 1e-4;

    public double total() {
        return departure.norm() + arrival.norm();
    }

    /**
     * Leaves one state and takes up another after a time. At a singular time that still has a solution, the departure is
     * the smallest of the many.
     *
     * @throws NoSolutionException at a singular time, if no burn reaches the aim
     */
    public static LinearTransfer between(
            ClohessyWiltshire model, RelativeState from, RelativeState to, double seconds) {
        Function<LocalVector, RelativeState> coast = burn -> model.propagate(
                new RelativeState(from.position(), from.velocity().plus(burn)), seconds);
        LocalVector departure = solve(burn -> coast.apply(burn).position(), to.position(), model.meanMotion(), seconds);
        return new LinearTransfer(
                departure, to.velocity().minus(coast.apply(departure).velocity()));
    }

    /** The first burn, in the chaser's own frame, of the transfer to a curvilinear position. */
    public static LocalVector departure(LinearModel model, State chaser, LocalVector aim, double seconds) {
        return solve(
                model.arrival(chaser, seconds),
                model.inOwnAxes(aim, seconds),
                model.target().meanMotion(),
                seconds);
    }

    private static LocalVector solve(
            UnaryOperator<LocalVector> arrival, LocalVector aim, double meanMotion, double seconds) {
        if (!(seconds > 0)) {
            throw new NoSolutionException("a transfer takes time. Give it a duration above zero.");
        }
        double lever = Math.min(seconds, 1 / meanMotion);
        RealVector tolerances = new ArrayRealVector(3, CONVERGED / lever);
        Corrector corrector = Corrector.ofModel(burn -> new Corrector.Misses(
                vector(arrival.apply(local(burn)).minus(aim).times(1 / lever)), tolerances));
        try {
            return local(corrector.solve(new ArrayRealVector(3), null, 0).components());
        } catch (Corrector.Failure failure) {
            if (!failure.noEffect) {
                throw new NoSolutionException(
                        "the linear model finds no burn that reaches the aim. Change the time, or use numerical guidance.");
            }
            LocalVector left = local(failure.left).times(lever);
            if (left.norm() > NEGLIGIBLE) {
                throw singular(left, meanMotion, seconds);
            }
            return local(failure.nearest);
        }
    }

    private static NoSolutionException singular(LocalVector left, double meanMotion, double seconds) {
        double inPlane = Math.hypot(left.radial(), left.along());
        String where = Math.abs(left.cross()) > inPlane
                ? Words.length(Math.abs(left.cross()), 0.1)
                        + " out of plane whatever it burns. Change the time, or add an npc step."
                : "at least " + Words.length(inPlane, 0.1)
                        + " from the aim, in the orbit's plane, whatever it burns. Change the time by a few minutes.";
        return new NoSolutionException("no transfer exists in %s min: %s the chaser is %s"
                .formatted(Words.fixed(seconds / 60, 2), later(meanMotion * seconds / (2 * Math.PI)), where));
    }

    private static String later(double orbits) {
        String count = Words.fixed(orbits, 2).replaceAll("\\.?0+$", "");
        return switch (count) {
            case "0.5" -> "half an orbit later";
            case "1" -> "one orbit later";
            default -> count + " orbits later";
        };
    }

    static RealVector vector(LocalVector v) {
        return new ArrayRealVector(new double[] {v.radial(), v.along(), v.cross()}, false);
    }

    private static LocalVector local(RealVector v) {
        return new LocalVector(v.getEntry(0), v.getEntry(1), v.getEntry(2));
    }
}
