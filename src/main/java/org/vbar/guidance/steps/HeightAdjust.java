package org.vbar.guidance.steps;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.vbar.guidance.Aim;
import org.vbar.guidance.Burn;
import org.vbar.guidance.Moment;
import org.vbar.guidance.Outlook;
import org.vbar.orbit.Axis;
import org.vbar.orbit.Earth;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;

/** NH: moves the far side of the orbit so that the chaser is at a height from the target at a later step. */
public record HeightAdjust(Moment moment, double height) implements Burn {
    @Override
    public Set<Axis> freeAxes() {
        return EnumSet.of(Axis.ALONG);
    }

    @Override
    public List<Aim> aims() {
        return List.of(Aim.position(Axis.RADIAL, height, moment));
    }

    /** The first half of a Hohmann transfer to that height from the target's orbit, half a turn on. */
    @Override
    public LocalVector guess(Outlook outlook, double time) {
        State target = outlook.target().at(time);
        State chaser = outlook.chaser().at(time);
        double shape = 1 - target.eccentricityVector().dotProduct(chaser.frame().radial());
        double opposite = target.momentum().getNormSq() / Earth.MU / shape + height;
        return opposite > Earth.RADIUS ? ApsisChange.farSideTo(chaser, opposite) : LocalVector.ZERO;
    }
}
