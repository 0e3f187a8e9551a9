package org.vbar.mission;

import java.util.List;
import org.vbar.dispersion.Actuator;
import org.vbar.dynamics.Body;
import org.vbar.dynamics.Trajectory;
import org.vbar.navigation.Navigator;

/**
 * The truth of one flight, which in a dispersion study differs from the scenario. Good for one flight on one thread.
 *
 * @param start when the chaser is first in free flight: zero, or the end of a launch
 * @param milestones what happens up to the start
 * @param chaser its flight if it never burns
 * @param propellant infinite if not limited
 */
public record World(
        double start,
        List<Milestone> milestones,
        Trajectory chaser,
        Trajectory target,
        Body chaserBody,
        Body targetBody,
        double propellant,
        Actuator actuator,
        Navigator navigator) {

    /** An event that is known before the flight. */
    public record Milestone(double time, Event.Kind kind, String detail) {}
}
