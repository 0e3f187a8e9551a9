package org.vbar.study.planning;

import java.util.List;
import java.util.Set;
import org.vbar.orbit.State;
import org.vbar.propagation.Trajectory;
import org.vbar.relative.Axes;
import org.vbar.relative.RelativeState;
import org.vbar.scenario.MissionEvent;
import org.vbar.scenario.Scenario;
import org.vbar.simulation.Mission;
import org.vbar.simulation.NominalWorld;
import org.vbar.simulation.World;
import org.vbar.vehicle.Firing;

/**
 * Where a plan starts from.
 *
 * @param chaser its state then
 * @param target its flight from then on
 * @param firing with the engines that still work
 * @param kept the steps flown before, which the plan begins with
 * @param spent what they cost, in m/s
 * @param events those that have happened, or are foreseen
 * @param absorbed the names of the burn failures that the kept steps have taken into their own burns
 */
public record Origin(
        State chaser,
        Trajectory target,
        Firing firing,
        List<PlannedStep> kept,
        double spent,
        List<MissionEvent> events,
        List<String> absorbed) {
    /** The start of a mission, whose own plan is not used. */
    public static Origin startOf(Mission mission) {
        Scenario scenario = mission.scenario();
        World world = NominalWorld.nominal(scenario, mission.propagator());
        return new Origin(
                world.chaser().at(world.start()),
                world.target(),
                scenario.usualFiring(),
                List.of(),
                0,
                scenario.events().stream()
                        .filter(event -> event.known() && FlownPart.standsWith(event, Set.of()))
                        .toList(),
                List.of());
    }

    /** A moment of a mission's flight, events included; or the end of the thrust that is under way then. */
    public static Origin during(Mission mission, double time) {
        return new FlownPart(mission, time).origin();
    }

    public double time() {
        return chaser.time();
    }

    double period() {
        return target.at(time()).period();
    }

    /** The chaser at a relative state. */
    State at(double time, RelativeState relative) {
        return Axes.CURVILINEAR.chaser(target.at(time), relative, chaser.mass());
    }

    boolean keeps(String name) {
        return kept.stream().anyMatch(step -> step.name().equals(name));
    }

    /** A name that no kept step has. */
    String fresh(String name) {
        String free = name;
        for (int count = 2; keeps(free); count++) {
            free = name + "-" + count;
        }
        return free;
    }
}
