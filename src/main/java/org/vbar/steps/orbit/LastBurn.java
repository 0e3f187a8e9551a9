package org.vbar.steps.orbit;

import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.plan.AimQuantity;
import org.vbar.plan.Belief;
import org.vbar.plan.Burn;
import org.vbar.plan.BurnId;
import org.vbar.plan.Deviation;
import org.vbar.plan.Encounter;
import org.vbar.relative.Axes;
import org.vbar.targeting.BurnRequest;
import org.vbar.targeting.Guidance;
import org.vbar.vehicle.Firing;
import org.vbar.vehicle.Manoeuvre;

/**
 * The burn that ends a transfer. The transfer's aims hold at its cutoff; a finite one moves the chaser meanwhile, so the
 * burn before it has to allow for that.
 */
record LastBurn(Burn burn, Firing firing) {
    /** The chaser where this burn, made at a time, would leave it. Only the position and the time count. */
    State place(Encounter earlier, double time) {
        Belief belief = earlier.belief();
        if (!firing.isFinite()) {
            return belief.chaser().at(time);
        }
        double notBefore = earlier.burn().time();
        BurnId id = new BurnId(belief.timetable().next(), 0);
        LocalVector dv = new Guidance().solve(new BurnRequest(belief, id, burn, time, firing, notBefore));
        Manoeuvre flown = firing.manoeuvre(belief.chaser(), time, dv, notBefore);
        return belief.model().fly(belief.chaser(), flown).at(flown.end());
    }

    /** The same place, from the target. */
    LocalVector position(Encounter earlier, double time) {
        State chaser = place(earlier, time);
        return Axes.CURVILINEAR
                .relative(earlier.belief().target().at(chaser.time()), chaser)
                .position();
    }

    /** A transfer to the target keeps to the chaser's plane, and so may end well to one side. */
    static Deviation offPlane(Encounter cutoff) {
        LocalVector place = cutoff.relative().position();
        return Deviation.harmless(
                "the transfer ends out of the target's plane by",
                AimQuantity.Kind.LENGTH,
                Math.abs(place.cross()),
                Math.hypot(place.radial(), place.along()) + 1000,
                "Remove the wedge with an npc step");
    }
}
