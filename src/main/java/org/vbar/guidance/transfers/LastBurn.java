package org.vbar.guidance.transfers;

import org.vbar.guidance.Burn;
import org.vbar.guidance.BurnId;
import org.vbar.guidance.Encounter;
import org.vbar.guidance.Firing;
import org.vbar.guidance.Guidance;
import org.vbar.guidance.Manoeuvre;
import org.vbar.guidance.Outlook;
import org.vbar.guidance.Request;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.relative.Axes;

/**
 * The burn that ends a transfer. The transfer's aims hold at its cutoff; a finite one moves the chaser meanwhile, so the
 * burn before it has to allow for that.
 */
record LastBurn(Burn burn, Firing firing) {
    /** The chaser where this burn, made at a time, would leave it. Only the position and the time count. */
    State place(Encounter earlier, double time) {
        Outlook outlook = earlier.outlook();
        if (!firing.isFinite()) {
            return outlook.chaser().at(time);
        }
        double notBefore = earlier.burn().time();
        BurnId id = new BurnId(outlook.timetable().next(), 0);
        LocalVector dv = new Guidance().solve(new Request(outlook, id, burn, time, firing, notBefore));
        Manoeuvre flown =
                Manoeuvre.of(outlook.chaser(), time, dv, firing.engineFor(dv.norm()), firing.mode(), notBefore);
        return outlook.setting().fly(outlook.chaser(), flown).at(flown.end());
    }

    /** The same place, from the target. */
    LocalVector position(Encounter earlier, double time) {
        State chaser = place(earlier, time);
        return Axes.CURVILINEAR
                .relative(earlier.outlook().target().at(chaser.time()), chaser)
                .position();
    }
}
