package org.vbar.mission;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vbar.dispersion.Actuator;
import org.vbar.dynamics.Dynamics;
import org.vbar.dynamics.Trajectory;
import org.vbar.guidance.Words;
import org.vbar.launch.Course;
import org.vbar.launch.Insertion;
import org.vbar.launch.Launch;
import org.vbar.navigation.Navigator;
import org.vbar.orbit.State;
import org.vbar.scenario.LaunchSource;
import org.vbar.scenario.Scenario;
import org.vbar.scenario.Vehicle;

/** Puts the two vehicles where the scenario says. */
public final class Start {
    /** A plane change smaller than this, in m/s, is within what any launch leaves. */
    private static final double WORTH_A_WARNING = 1;

    private Start() {}

    /** The world exactly as the scenario has it. */
    public static World nominal(Scenario scenario, Dynamics dynamics) {
        Vehicle station = scenario.target();
        Vehicle chaser = scenario.chaser();
        Trajectory target = station.state().trajectory(dynamics, station.body(), station.mass(), null);
        Optional<Launch> launch = LaunchSource.of(scenario);
        if (launch.isEmpty()) {
            Trajectory flight = chaser.state().trajectory(dynamics, chaser.body(), chaser.mass(), target);
            return world(scenario, 0, List.of(), flight, target);
        }
        Insertion insertion = launch.get().insertion(dynamics, target, chaser.body(), chaser.mass());
        return launched(scenario, dynamics, target, launch.get(), insertion);
    }

    /** The nominal world of a launch, with the liftoff so many seconds late. */
    public static World delayed(Scenario scenario, Dynamics dynamics, World onTime, double delay) {
        Launch launch = LaunchSource.of(scenario).orElseThrow();
        Insertion insertion =
                launch.delayed(dynamics, onTime.target(), onTime.chaser().at(onTime.start()), delay);
        return launched(scenario, dynamics, onTime.target(), launch, insertion);
    }

    private static World launched(
            Scenario scenario, Dynamics dynamics, Trajectory target, Launch launch, Insertion insertion) {
        State cutoff = insertion.state();
        return world(
                scenario,
                cutoff.time(),
                milestones(launch, insertion),
                dynamics.coast(cutoff, scenario.chaser().body()),
                target);
    }

    private static World world(
            Scenario scenario, double start, List<World.Milestone> milestones, Trajectory chaser, Trajectory target) {
        return new World(
                start,
                milestones,
                chaser,
                target,
                scenario.chaser().body(),
                scenario.target().body(),
                scenario.chaser().propellant(),
                Actuator.PERFECT,
                Navigator.PERFECT);
    }

    private static List<World.Milestone> milestones(Launch launch, Insertion insertion) {
        Course course = insertion.course();
        State cutoff = insertion.state();
        List<World.Milestone> milestones = new ArrayList<>();
        milestones.add(new World.Milestone(
                course.liftoff(),
                Event.Kind.LIFTOFF,
                "from %s, azimuth %s inertial and %s over the ground"
                        .formatted(
                                launch.site().name(),
                                Words.angle(course.azimuth()),
                                Words.angle(course.groundAzimuth()))));
        milestones.add(new World.Milestone(
                cutoff.time(),
                Event.Kind.CUTOFF,
                "%s at %s; steering into the plane cost the launch vehicle %s"
                        .formatted(
                                Words.speed(cutoff.speed()),
                                Words.length(cutoff.altitude()),
                                Words.speed(Math.rint(100 * course.steeringLoss()) / 100))));
        milestones.add(new World.Milestone(
                cutoff.time(),
                Event.Kind.INSERTION,
                "inclination %s, %s of phase to gain, %s of node allowed for regression"
                        .formatted(
                                Words.angle(course.inclination()),
                                Words.angle(course.gain()),
                                Words.angle(course.nodeOffset()))));
        if (course.planeChange() > WORTH_A_WARNING) {
            milestones.add(new World.Milestone(
                    cutoff.time(),
                    Event.Kind.WARNING,
                    "the ascent ends %s out of plane, which takes %s to remove in orbit. vbar window gives the best liftoff"
                            .formatted(Words.angle(course.wedge()), Words.speed(course.planeChange()))));
        }
        return List.copyOf(milestones);
    }
}
