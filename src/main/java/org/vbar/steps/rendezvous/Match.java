package org.vbar.steps.rendezvous;

import java.util.Arrays;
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
import org.vbar.plan.Phase;
import org.vbar.relative.Axes;
import org.vbar.relative.RelativeState;

/** Sets the relative velocity; to zero, for TPF. */
public record Match(LocalVector velocity) implements Burn {
    @Override
    public Set<Axis> freeAxes() {
        return EnumSet.allOf(Axis.class);
    }

    @Override
    public List<Aim> aims() {
        return Arrays.stream(Axis.values())
                .map(axis -> Aim.velocity(axis, velocity.get(axis), Moment.CUTOFF))
                .toList();
    }

    @Override
    public LocalVector guess(Belief belief, double time) {
        State chaser = belief.chaser().at(time);
        RelativeState wanted = new RelativeState(belief.relative(time).position(), velocity);
        State matched = Axes.CURVILINEAR.chaser(belief.target().at(time), wanted, chaser.mass());
        return chaser.frame().toLocal(matched.velocity().subtract(chaser.velocity()));
    }

    @Override
    public boolean stops() {
        return true;
    }

    @Override
    public Phase phase(double range) {
        return Intercept.phaseAt(range);
    }
}
