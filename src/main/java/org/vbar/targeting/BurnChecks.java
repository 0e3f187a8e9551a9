package org.vbar.targeting;

import org.vbar.orbit.LocalVector;
import org.vbar.plan.Pilot;

/** Looks over each burn of a real flight once it is solved. */
public final class BurnChecks {
    private BurnChecks() {}

    public static void review(Pilot pilot, Guidance guidance, BurnRequest request, LocalVector dv) {
        request.burn().caution(request.belief(), request.time(), dv).ifPresent(pilot::warn);
    }
}
