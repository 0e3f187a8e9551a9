package org.vbar.steps.proximity;

import org.vbar.orbit.LocalVector;
import org.vbar.plan.Action;
import org.vbar.plan.Phase;
import org.vbar.plan.Pilot;

/** A step that sets out from wherever the chaser believes it is at the step's time. */
interface Proximity extends Action {
    double CLOSING_RANGE = 5000;

    /** The pilot is at the step's time, and the position is curvilinear. */
    void flyFrom(Pilot pilot, LocalVector position);

    @Override
    default void fly(Pilot pilot, double time) {
        pilot.coastTo(time);
        flyFrom(pilot, pilot.belief().relative(pilot.now()).position());
    }

    @Override
    default Phase phase(double range) {
        return range > CLOSING_RANGE ? Phase.HOMING : Phase.CLOSING;
    }
}
