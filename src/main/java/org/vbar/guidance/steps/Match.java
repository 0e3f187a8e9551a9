package org.vbar.guidance.steps;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.vbar.guidance.Aim;
import org.vbar.guidance.Burn;
import org.vbar.guidance.Moment;
import org.vbar.guidance.Outlook;
import org.vbar.guidance.Phase;
import org.vbar.orbit.Axis;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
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
    public LocalVector guess(Outlook outlook, double time) {
        State chaser = outlook.chaser().at(time);
        RelativeState wanted = new RelativeState(outlook.relative(time).position(), velocity);
        State matched = Axes.CURVILINEAR.chaser(outlook.target().at(time), wanted, chaser.mass());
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
