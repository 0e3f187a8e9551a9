package org.vbar.guidance.steps;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.vbar.guidance.Aim;
import org.vbar.guidance.Burn;
import org.vbar.guidance.Moment;
import org.vbar.guidance.Outlook;
import org.vbar.guidance.PhantomPlane;
import org.vbar.orbit.Axis;
import org.vbar.orbit.LocalVector;

/** NPC: a cross-track burn that leaves no wedge angle between the two planes, at once or at a later step. */
public record PlaneAdjust(Moment moment) implements Burn {
    @Override
    public Set<Axis> freeAxes() {
        return EnumSet.of(Axis.CROSS);
    }

    @Override
    public List<Aim> aims() {
        return List.of(PhantomPlane.noWedge(moment));
    }

    /** The wedge is linear in the burn, so the corrector's first step finds it. */
    @Override
    public LocalVector guess(Outlook outlook, double time) {
        return LocalVector.ZERO;
    }
}
