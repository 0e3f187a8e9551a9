package org.vbar.targeting;

import org.vbar.plan.Belief;
import org.vbar.plan.BurnId;
import org.vbar.plan.Step;
import org.vbar.plan.Timetable;
import org.vbar.propagation.JoinedTrajectory;
import org.vbar.scenario.Scenario;
import org.vbar.simulation.Mission;
import org.vbar.simulation.NominalWorld;
import org.vbar.simulation.PropagatorKind;
import org.vbar.simulation.World;
import org.vbar.testing.Flights;

/** Puts guidance before the first burn of a plan, with both vehicles on a circle 400 km up about a point mass. */
final class Plans {
    private Plans() {}

    static BurnRequest firstBurn(String steps, String... settings) {
        Scenario scenario = Flights.scenario(Flights.POINT_MASS + "plan:\n" + steps, settings);
        Mission mission = Mission.of(scenario, PropagatorKind.FAST);
        World world = NominalWorld.nominal(scenario, mission.propagator());
        Belief belief = new Belief(
                mission.model(),
                scenario.plan(),
                Timetable.startingAt(0),
                JoinedTrajectory.of(world.chaser()),
                world.target());
        Step first = scenario.plan().step(0);
        return new BurnRequest(
                belief, new BurnId(0, 0), first.burn().orElseThrow(), belief.timeOf(0), first.firing(), 0);
    }

    static BurnGroup groupOf(BurnRequest request) {
        return BurnGroup.of(request.belief().plan(), request.id(), request.burn());
    }
}
