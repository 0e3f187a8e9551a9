package org.vbar.guidance.proximity;

import java.util.List;
import java.util.Set;
import org.hipparchus.linear.RealMatrix;
import org.vbar.guidance.Aim;
import org.vbar.guidance.Burn;
import org.vbar.guidance.Outlook;
import org.vbar.orbit.Axis;
import org.vbar.orbit.LocalVector;
import org.vbar.relative.ClohessyWiltshire;

/**
 * A small burn to the next point of a course. The miss is predicted on the full dynamics and only its cure is linear:
 * one Newton step, whose error the next pulse removes.
 */
record Pulse(LocalVector position, double arrival) implements Burn {
    @Override
    public Set<Axis> freeAxes() {
        return Set.of();
    }

    @Override
    public List<Aim> aims() {
        return List.of();
    }

    @Override
    public LocalVector guess(Outlook outlook, double time) {
        LocalVector miss = position.minus(outlook.relative(arrival).position());
        return solve(effect(outlook, time, arrival - time), miss);
    }

    /** How a burn moves the chaser's later position. */
    static RealMatrix effect(Outlook outlook, double time, double seconds) {
        return new ClohessyWiltshire(outlook.target().at(time).angularRate())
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
