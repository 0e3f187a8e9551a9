package org.vbar.simulation;

import java.util.List;
import java.util.Optional;
import org.vbar.orbit.State;
import org.vbar.plan.GuidanceModel;
import org.vbar.plan.Limit;
import org.vbar.propagation.Trajectory;
import org.vbar.relative.Axes;
import org.vbar.relative.RelativeState;
import org.vbar.safety.Assessment;

/**
 * A flight as it came off the event queue, with nothing derived: all that a study's sample needs. Its trajectories are
 * live, so it is for one thread at a time.
 *
 * @param model the nominal vehicles, on the propagator that flew the truth
 * @param margins of each docking or capture that it came to
 * @param end when the mission ended, or failed
 * @param safety absent until {@link Mission#judge} has held the flight to the scenario's rules
 */
public record FlightLog(
        GuidanceModel model,
        World world,
        Track chaser,
        Trajectory target,
        List<FlownStep> steps,
        List<LogEntry> events,
        Incidents incidents,
        List<Limit.Margin> margins,
        double end,
        Optional<Failure> failure,
        Optional<Assessment> safety) {

    FlightLog judged(SafetyReview.Outcome review) {
        return new FlightLog(
                model,
                world,
                chaser,
                target,
                steps,
                review.events(),
                incidents,
                margins,
                end,
                review.failure(),
                Optional.of(review.assessment()));
    }

    public double start() {
        return world.start();
    }

    public double totalDv() {
        return steps.stream().mapToDouble(FlownStep::dv).sum();
    }

    public double propellantUsed() {
        return world.chaser().at(start()).mass() - chaser.at(end).mass();
    }

    /** Curvilinear; at the time of an impulse, after it. */
    public RelativeState relative(double time) {
        State targetState = target.at(time);
        return Axes.CURVILINEAR.relative(targetState, chaser.at(time));
    }
}
