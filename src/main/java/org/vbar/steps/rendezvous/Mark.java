package org.vbar.steps.rendezvous;

import org.vbar.plan.Action;
import org.vbar.plan.Pilot;

/** Only names a moment, which may fall within another step. */
public record Mark() implements Action {
    @Override
    public void fly(Pilot pilot, double time) {}

    @Override
    public boolean isInstant() {
        return true;
    }

    @Override
    public boolean usesEngine() {
        return false;
    }
}
