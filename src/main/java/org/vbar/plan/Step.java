package org.vbar.plan;

import java.util.Optional;
import org.vbar.vehicle.Firing;

/**
 * One line of the plan: when, what and how.
 *
 * @param type its spelling in the scenario
 * @param phase the phase that the scenario says it opens, if it says
 */
public record Step(String name, String type, Trigger trigger, Action action, Firing firing, Optional<Phase> phase) {
    /** A step that takes time, and is to follow another at once, lets the tail of that one's finite burn end first. */
    public double startsAt(double triggered, double now) {
        boolean follows =
                trigger instanceof Trigger.After after && after.condition().equals(new Condition.Wait(0));
        return follows && burn().isEmpty() ? Math.max(triggered, now) : triggered;
    }

    /** The step's one burn, if that is all that it does. */
    public Optional<Burn> burn() {
        return action.asBurn();
    }

    /** Whether it is one burn that ends the relative motion. */
    public boolean stops() {
        return burn().filter(Burn::stops).isPresent();
    }

    public Step withAction(Action other) {
        return new Step(name, type, trigger, other, firing, phase);
    }

    public Step withFiring(Firing other) {
        return new Step(name, type, trigger, action, other, phase);
    }

    public Step withTrigger(Trigger other) {
        return new Step(name, type, other, action, firing, phase);
    }
}
