package org.vbar.guidance.proximity;

import java.util.function.DoubleFunction;
import org.vbar.events.Ticks;
import org.vbar.guidance.Burn;
import org.vbar.guidance.Outlook;
import org.vbar.guidance.Pilot;
import org.vbar.guidance.steps.Match;
import org.vbar.orbit.LocalVector;

/**
 * When a burn within a step can be made. A finite one that is due too soon to be centred on its time is put off.
 *
 * @param seconds how long it is expected to last
 */
record Slot(double time, double seconds) {
    /** The part of a burn's expected length that is kept free before its middle. */
    static final double HALF_WITH_MARGIN = 0.55;

    private static final int PASSES = 8;

    /** The burn may depend on its own time. The search gives up once the slot is past the latest time. */
    static Slot find(Pilot pilot, double due, double latest, DoubleFunction<Burn> burn) {
        Slot slot = new Slot(Math.max(due, pilot.now()), 0);
        if (!pilot.firing().isFinite()) {
            return slot;
        }
        Outlook outlook = pilot.outlook();
        for (int pass = 0; pass < PASSES && slot.time < latest; pass++) {
            double seconds = length(
                    pilot,
                    outlook,
                    burn.apply(slot.time).guess(outlook, slot.time).norm());
            if (slot.time >= pilot.now() + (0.5 + HALF_WITH_MARGIN) / 2 * seconds) {
                return new Slot(slot.time, seconds);
            }
            slot = new Slot(Ticks.round(pilot.now() + HALF_WITH_MARGIN * seconds + 1e-3), seconds);
        }
        return slot;
    }

    /** How long a burn of this size would last. */
    static double length(Pilot pilot, Outlook outlook, double dv) {
        return pilot.firing()
                .engineFor(dv)
                .durationOf(dv, outlook.chaser().at(pilot.now()).mass());
    }

    /** Sets the relative velocity at a time, or as soon after it as the engine is free. */
    static void match(Pilot pilot, double due, LocalVector velocity) {
        Match match = new Match(velocity);
        pilot.burn(find(pilot, due, Double.POSITIVE_INFINITY, time -> match).time, match);
        pilot.coastTo(pilot.now());
    }
}
