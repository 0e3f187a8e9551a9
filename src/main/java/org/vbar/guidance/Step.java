package org.vbar.guidance;

import java.util.Optional;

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
        return follows && !(action instanceof Burn) ? Math.max(triggered, now) : triggered;
    }
}
