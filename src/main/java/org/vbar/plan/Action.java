package org.vbar.plan;

import java.util.List;
import java.util.Optional;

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

    /** The action as one burn that is centred on the step's time, if that is all it is. */
    default Optional<Burn> asBurn() {
        return Optional.empty();
    }

    /** Whether later triggers count from its own time, and not from an end that only the flight can tell. */
    default boolean isInstant() {
        return false;
    }

    /** If not, it may fall within another step. */
    default boolean usesEngine() {
        return true;
    }

    /** Whether the scenario states its velocity change, so that flying it predicts nothing. */
    default boolean isGiven() {
        return false;
    }

    /** Whether it waits for a count of revolutions or passages that begins with it. */
    default boolean countsFromItsStart() {
        return false;
    }

    /** Whether it ends with the two vehicles touching. */
    default boolean makesContact() {
        return false;
    }

    /** Those whose margins its inspection gives. */
    default List<Limit> inspects() {
        return List.of();
    }
}
