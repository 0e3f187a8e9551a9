package org.vbar.targeting;

import org.vbar.plan.Belief;
import org.vbar.plan.Burn;
import org.vbar.plan.BurnId;
import org.vbar.vehicle.Firing;

/**
 * A burn to compute.
 *
 * @param notBefore the earliest time at which the engine can start
 */
public record BurnRequest(Belief belief, BurnId id, Burn burn, double time, Firing firing, double notBefore) {
    public BurnRequest asImpulse() {
        return new BurnRequest(belief, id, burn, time, firing.asImpulse(), notBefore);
    }

    BurnRequest at(double otherTime) {
        return new BurnRequest(belief, id, burn, otherTime, firing, notBefore);
    }
}
