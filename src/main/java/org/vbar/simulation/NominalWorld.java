package org.vbar.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vbar.dispersion.Actuator;
import org.vbar.launch.AscentGeometry;
import org.vbar.launch.Insertion;
import org.vbar.launch.Launch;
import org.vbar.navigation.Navigator;
import org.vbar.orbit.State;
import org.vbar.propagation.Pair;
import org.vbar.propagation.Propagator;
import org.vbar.propagation.Trajectory;
import org.vbar.scenario.LaunchSource;
import org.vbar.scenario.Scenario;
import org.vbar.scenario.Vehicle;
import org.vbar.units.Words;

/** Puts the two vehicles where the scenario says. */
public final class NominalWorld {

    private NominalWorld() {}

    /** The world exactly as the scenario has it. */
    public static World nominal(Scenario scenario, Propagator propagator) {
        Vehicle station = scenario.target();
        Vehicle chaser = scenario.chaser();
        Trajectory target = station.state().trajectory(propagator, station.surfaces(), station.mass(), null);
        Optional<Launch> launch = LaunchSource.of(scenario);
        if (launch.isEmpty()) {
            Trajectory flight = chaser.state().trajectory(propagator, chaser.surfaces(), chaser.mass(), target);
            return world(scenario, 0, List.of(), flight, target);
        }
        Insertion insertion = launch.get().insertion(propagator, target, chaser.surfaces(), chaser.mass());
        return launched(scenario, propagator, target, launch.get(), insertion);
    }

    /** The nominal world of a launch, with the liftoff so many seconds late. */
    public static World delayed(Scenario scenario, Propagator propagator, World onTime, double delay) {
        Launch launch = LaunchSource.of(scenario).orElseThrow();
        Insertion insertion =
                launch.delayed(propagator, onTime.target(), onTime.chaser().at(onTime.start()), delay);
        return launched(scenario, propagator, onTime.target(), launch, insertion);
    }

    private static World launched(
            Scenario scenario, Propagator propagator, Trajectory target, Launch launch, Insertion insertion) {
        State cutoff = insertion.state();
        return world(
                scenario,
                cutoff.time(),
                milestones(launch, insertion),
                propagator.coast(cutoff, scenario.chaser().surfaces()),
                target);
    }

    private static World world(
            Scenario scenario, double start, List<World.Milestone> milestones, Trajectory chaser, Trajectory target) {
        return new World(
                start,
                milestones,
                chaser,
                target,
                new Pair(chaser, target),
                scenario.chaser().surfaces(),
                scenario.target().surfaces(),
                scenario.chaser().propellant(),
                Actuator.PERFECT,
                Navigator.PERFECT,
                scenario.events().stream()
                        .flatMap(event -> event.nominal().stream())
                        .toList());
    }

    private static List<World.Milestone> milestones(Launch launch, Insertion insertion) {
        AscentGeometry geometry = insertion.geometry();
        State cutoff = insertion.state();
        List<World.Milestone> milestones = new ArrayList<>();
        milestones.add(new World.Milestone(
                geometry.liftoff(),
                LogEntry.Kind.LIFTOFF,
                "from %s, azimuth %s inertial and %s over the ground"
                        .formatted(
                                launch.site().name(),
                                Words.angle(geometry.azimuth()),
                                Words.angle(geometry.groundAzimuth()))));
        milestones.add(new World.Milestone(
                cutoff.time(),
                LogEntry.Kind.CUTOFF,
                "%s at %s; steering into the plane cost the launch vehicle %s"
                        .formatted(
                                Words.speed(cutoff.speed()),
                                Words.length(cutoff.altitude()),
                                Words.speed(Math.rint(100 * geometry.steeringLoss()) / 100))));
        milestones.add(new World.Milestone(
                cutoff.time(),
                LogEntry.Kind.INSERTION,
                "inclination %s, %s of phase to gain, %s of node allowed for regression"
                        .formatted(
                                Words.angle(insertion.inclination()),
                                Words.angle(geometry.gain()),
                                Words.angle(geometry.nodeOffset()))));
        insertion
                .caution()
                .ifPresent(text -> milestones.add(new World.Milestone(cutoff.time(), LogEntry.Kind.WARNING, text)));
        return List.copyOf(milestones);
    }
}
