package org.vbar.plan;

import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.propagation.Trajectory;
import org.vbar.relative.Axes;
import org.vbar.relative.RelativeState;

/**
 * The two vehicles at an aim's moment.
 *
 * @param burn the chaser at the time of the burn that the aim belongs to, before that burn
 * @param relative curvilinear, at this time
 */
public record Encounter(Belief belief, State burn, double time, RelativeState relative) {
    public static Encounter of(Belief belief, State burn, double time) {
        RelativeState relative = Axes.CURVILINEAR.relative(
                belief.target().at(time), belief.chaser().at(time));
        return new Encounter(belief, burn, time, relative);
    }

    public State chaser() {
        return belief.chaser().at(time);
    }

    public State target() {
        return belief.target().at(time);
    }

    /** The chaser's flight up to this moment, and coasting on from it. */
    public Trajectory chaserPath() {
        return belief.chaser();
    }

    public Encounter withPosition(LocalVector position) {
        return new Encounter(belief, burn, time, new RelativeState(position, relative.velocity()));
    }
}
