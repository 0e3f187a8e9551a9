package org.vbar.steps.rendezvous;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.vbar.orbit.Axis;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.plan.Aim;
import org.vbar.plan.Belief;
import org.vbar.plan.Burn;
import org.vbar.plan.Moment;

/** NH: moves the far side of the orbit so that the chaser is at a height from the target at a later step. */
public record HeightAdjust(Moment moment, double height) implements Burn {
    /** Beyond this eccentricity, the height at a moment hangs more on the phase angle than on the two orbits' shapes. */
    private static final double ECCENTRIC = 0.1;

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
    public LocalVector guess(Belief belief, double time) {
        State target = belief.target().at(time);
        if (target.eccentricity() > ECCENTRIC) {
            return LocalVector.ZERO;
        }
        State chaser = belief.chaser().at(time);
        double shape = 1 - target.eccentricityVector().dotProduct(chaser.frame().radial());
        double opposite = target.momentum().getNormSq() / chaser.body().mu() / shape + height;
        return opposite > chaser.body().radius() ? ApsisChange.farSideTo(chaser, opposite) : LocalVector.ZERO;
    }
}
