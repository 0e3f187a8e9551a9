package org.vbar.steps.rendezvous;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.vbar.orbit.Axis;
import org.vbar.orbit.LocalVector;
import org.vbar.plan.Aim;
import org.vbar.plan.Belief;
import org.vbar.plan.Burn;
import org.vbar.plan.Moment;
import org.vbar.targeting.PhantomPlane;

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
    public LocalVector guess(Belief belief, double time) {
        return LocalVector.ZERO;
    }
}
