package org.vbar.guidance;

import org.vbar.dynamics.Trajectory;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.relative.Axes;
import org.vbar.relative.RelativeState;

/**
 * The two vehicles at an aim's moment.
 *
 * @param burn the chaser at the time of the burn that the aim belongs to, before that burn
 * @param relative curvilinear, at this time
 */
public record Encounter(Outlook outlook, State burn, double time, RelativeState relative) {
    static Encounter of(Outlook outlook, State burn, double time) {
        RelativeState relative = Axes.CURVILINEAR.relative(
                outlook.target().at(time), outlook.chaser().at(time));
        return new Encounter(outlook, burn, time, relative);
    }

    public State chaser() {
        return outlook.chaser().at(time);
    }

    public State target() {
        return outlook.target().at(time);
    }

    /** The chaser's flight up to this moment, and coasting on from it. */
    public Trajectory chaserPath() {
        return outlook.chaser();
    }

    Encounter withPosition(LocalVector position) {
        return new Encounter(outlook, burn, time, new RelativeState(position, relative.velocity()));
    }
}
