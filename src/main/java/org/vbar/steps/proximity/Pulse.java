package org.vbar.steps.proximity;

import org.hipparchus.linear.RealMatrix;
import org.vbar.orbit.LocalVector;
import org.vbar.plan.Belief;
import org.vbar.plan.OpenLoopBurn;
import org.vbar.relative.ClohessyWiltshire;

/**
 * A small burn to the next point of a course. The miss is predicted on the full dynamics and only its cure is linear:
 * one Newton step, whose error the next pulse removes.
 */
record Pulse(LocalVector position, double arrival) implements OpenLoopBurn {
    @Override
    public LocalVector guess(Belief belief, double time) {
        LocalVector miss = position.minus(belief.relative(arrival).position());
        return solve(effect(belief, time, arrival - time), miss);
    }

    /** How a burn moves the chaser's later position. */
    static RealMatrix effect(Belief belief, double time, double seconds) {
        return new ClohessyWiltshire(belief.target().at(time).angularRate())
                .transition(seconds)
                .getSubMatrix(0, 2, 3, 5);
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
