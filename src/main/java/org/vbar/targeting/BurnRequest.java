package org.vbar.targeting;

import java.util.Map;
import org.vbar.orbit.LocalVector;
import org.vbar.plan.Belief;
import org.vbar.plan.Burn;
import org.vbar.plan.BurnId;
import org.vbar.plan.Plan;
import org.vbar.plan.Step;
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

    /** With the engines that these burns would take kept for them, whatever their sizes come to. */
    BurnRequest keepingEnginesFor(Map<BurnId, LocalVector> burns) {
        Plan plan = belief.plan();
        for (Map.Entry<BurnId, LocalVector> made : burns.entrySet()) {
            Step step = plan.step(made.getKey().step());
            plan = plan.withStep(step.withFiring(
                    step.firing().keepingEngineFor(made.getValue().norm())));
        }
        Belief kept = new Belief(belief.model(), plan, belief.timetable(), belief.chaser(), belief.target());
        return new BurnRequest(
                kept,
                id,
                burn,
                time,
                firing.keepingEngineFor(burns.getOrDefault(id, LocalVector.ZERO).norm()),
                notBefore);
    }

    BurnRequest at(double otherTime) {
        return new BurnRequest(belief, id, burn, otherTime, firing, notBefore);
    }
}
