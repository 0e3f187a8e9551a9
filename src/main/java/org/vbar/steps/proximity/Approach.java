package org.vbar.steps.proximity;

import org.vbar.orbit.LocalVector;
import org.vbar.plan.Phase;
import org.vbar.plan.Pilot;

/** A straight line in the target's frame, to a point: along the V-bar, the R-bar or any other way, inward or outward. */
public record Approach(LocalVector point, Pace pace, Control control, boolean stop) implements Proximity {
    private static final double FINAL_RANGE = 1000;

    @Override
    public void flyFrom(Pilot pilot, LocalVector position) {
        new PathFollower(pilot, control, new ReferencePath(pilot.now(), pace.line(position, point))).follow(stop);
    }

    @Override
    public Phase phase(double range) {
        return range > FINAL_RANGE ? Proximity.super.phase(range) : Phase.FINAL_APPROACH;
    }
}
