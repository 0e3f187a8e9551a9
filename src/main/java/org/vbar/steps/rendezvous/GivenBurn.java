package org.vbar.steps.rendezvous;

import org.vbar.orbit.LocalVector;
import org.vbar.plan.Belief;
import org.vbar.plan.OpenLoopBurn;

/** A velocity change that is given, not solved. */
public record GivenBurn(LocalVector dv) implements OpenLoopBurn {
    @Override
    public LocalVector guess(Belief belief, double time) {
        return dv;
    }

    @Override
    public boolean isGiven() {
        return true;
    }
}
