package org.vbar.simulation;

import java.util.List;
import org.vbar.dispersion.Actuator;
import org.vbar.environment.Surfaces;
import org.vbar.navigation.Navigator;
import org.vbar.propagation.Pair;
import org.vbar.propagation.Trajectory;
import org.vbar.scenario.MissionEvent;

/**
 * The truth of one flight, which in a dispersion study differs from the scenario. Good for one flight on one thread.
 *
 * @param start when the chaser is first in free flight: zero, or the end of a launch
 * @param milestones what happens up to the start
 * @param chaser its flight if it never burns
 * @param planned what the chaser expects before it first navigates
 * @param propellant infinite if not limited
 * @param events those that happen in this flight if it lasts until them, with nothing left to draw
 */
public record World(
        double start,
        List<Milestone> milestones,
        Trajectory chaser,
        Trajectory target,
        Pair planned,
        Surfaces chaserSurfaces,
        Surfaces targetSurfaces,
        double propellant,
        Actuator actuator,
        Navigator navigator,
        List<MissionEvent> events) {

    World withPlanned(Pair other) {
        return new World(
                start,
                milestones,
                chaser,
                target,
                other,
                chaserSurfaces,
                targetSurfaces,
                propellant,
                actuator,
                navigator,
                events);
    }

    public World withEvents(List<MissionEvent> others) {
        return new World(
                start,
                milestones,
                chaser,
                target,
                planned,
                chaserSurfaces,
                targetSurfaces,
                propellant,
                actuator,
                navigator,
                others);
    }

    /** With only the events that guidance foresees. */
    public World withoutSurprises() {
        return withEvents(events.stream().filter(MissionEvent::known).toList());
    }

    public World withNavigator(Navigator other) {
        return new World(
                start,
                milestones,
                chaser,
                target,
                planned,
                chaserSurfaces,
                targetSurfaces,
                propellant,
                actuator,
                other,
                events);
    }

    /** An event that is known before the flight. */
    public record Milestone(double time, LogEntry.Kind kind, String detail) {}
}
