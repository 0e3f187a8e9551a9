package org.vbar.guidance;

/**
 * What a step does. It gives its orders to a {@link Pilot}, and so flies the same way in the mission and in the
 * rehearsals by which earlier burns are targeted. It keeps no state between calls.
 */
public interface Action {
    /** Flies the step. The pilot has not reached the step's time yet, because a finite burn starts before it. */
    void fly(Pilot pilot, double time);

    /** The mission is at least this far along when such a step comes at this range. */
    default Phase phase(double range) {
        return Phase.PHASING;
    }
}
