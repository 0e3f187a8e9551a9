package org.vbar.steps.rendezvous;

import org.vbar.orbit.LocalVector;
import org.vbar.plan.Belief;
import org.vbar.plan.Burn;
import org.vbar.plan.BurnId;
import org.vbar.plan.OpenLoopBurn;
import org.vbar.plan.Phase;
import org.vbar.targeting.BurnRequest;
import org.vbar.targeting.Guidance;
import org.vbar.vehicle.Firing;

/** A burn that is known to give only a share of what its aims call for, so that the other burns can allow for it. */
public record ShortBurn(Burn burn, Firing firing, double share) implements OpenLoopBurn {
    @Override
    public LocalVector guess(Belief belief, double time) {
        BurnId id = new BurnId(belief.timetable().next(), 0);
        return new Guidance()
                .solve(new BurnRequest(belief, id, burn, time, firing.asImpulse(), time))
                .times(share);
    }

    @Override
    public Phase phase(double range) {
        return burn.phase(range);
    }
}
