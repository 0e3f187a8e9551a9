package org.vbar.propagation;

import org.vbar.relative.Axes;
import org.vbar.relative.RelativeState;

/** The flights of the two vehicles. */
public record Pair(Trajectory chaser, Trajectory target) {
    public RelativeState curvilinear(double time) {
        return Axes.CURVILINEAR.relative(target.at(time), chaser.at(time));
    }

    public RelativeState straight(double time) {
        return Axes.STRAIGHT.relative(target.at(time), chaser.at(time));
    }
}
