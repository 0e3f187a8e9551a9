package org.vbar.steps.proximity;

import org.hipparchus.linear.RealMatrix;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.plan.Belief;
import org.vbar.plan.OpenLoopBurn;
import org.vbar.relative.ClohessyWiltshire;
import org.vbar.relative.ModelKind;
import org.vbar.relative.Reference;

/**
 * A small burn to the next point of a course. The miss is predicted on the full dynamics and only its cure is linear:
 * one Newton step, whose error the next pulse removes.
 */
record Pulse(LocalVector position, double arrival, double deadBand) implements OpenLoopBurn {
    /** Up to this eccentricity the circular model's error is too small to matter. */
    private static final double NEARLY_CIRCULAR = 0.01;

    static boolean isEccentric(State target) {
        return target.isBound() && target.eccentricity() > NEARLY_CIRCULAR;
    }

    @Override
    public LocalVector guess(Belief belief, double time) {
        LocalVector miss = position.minus(belief.relative(arrival).position());
        return solve(
                effect(belief, time, arrival - time),
                Control.beyond(
                        deadBand,
                        miss,
                        (arrival - time) * belief.target().at(time).angularRate()));
    }

    /** How a burn moves the chaser's later position. */
    static RealMatrix effect(Belief belief, double time, double seconds) {
        State target = belief.target().at(time);
        RealMatrix transition = isEccentric(target)
                ? ModelKind.YA.about(Reference.withoutDrag(target, 0)).transition(seconds)
                : new ClohessyWiltshire(target.angularRate()).transition(seconds);
        return transition.getSubMatrix(0, 2, 3, 5);
    }

    /** For a matrix in which the cross axis is not coupled to the other two. */
    static LocalVector solve(RealMatrix matrix, LocalVector wanted) {
        double a = matrix.getEntry(0, 0);
        double b = matrix.getEntry(0, 1);
        double c = matrix.getEntry(1, 0);
        double d = matrix.getEntry(1, 1);
        return new LocalVector(
                (d * wanted.radial() - b * wanted.along()) / (a * d - b * c),
                (a * wanted.along() - c * wanted.radial()) / (a * d - b * c),
                wanted.cross() / matrix.getEntry(2, 2));
    }
}
