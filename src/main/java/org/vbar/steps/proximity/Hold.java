package org.vbar.steps.proximity;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vbar.orbit.LocalVector;
import org.vbar.plan.Belief;
import org.vbar.plan.Cause;
import org.vbar.plan.Condition;
import org.vbar.plan.MissionException;
import org.vbar.plan.Pilot;
import org.vbar.propagation.JoinedTrajectory;
import org.vbar.propagation.Search;
import org.vbar.steps.proximity.ReferencePath.Stretch;
import org.vbar.units.Words;

/**
 * Station keeping, which leaves the chaser at rest.
 *
 * @param point where; by default where the chaser is
 * @param speed at which it first moves to the point
 */
public record Hold(Optional<LocalVector> point, Until until, double speed, Control control) implements Proximity {
    /** When a hold ends. */
    public sealed interface Until {
        double time(Belief belief, double now);

        /** At a mission elapsed time. */
        record Clock(double met) implements Until {
            @Override
            public double time(Belief belief, double now) {
                return met;
            }
        }

        /** When a condition is met on the target's orbit, which the chaser is held to. */
        record Met(Condition condition) implements Until {
            private static final double PATIENCE_REVOLUTIONS = 200;

            @Override
            public double time(Belief belief, double now) {
                double patience = (1.5 * condition.revolutions() + PATIENCE_REVOLUTIONS)
                        * belief.target().at(now).period();
                double time =
                        condition.find(belief.withChaser(JoinedTrajectory.of(belief.target())), now, now + patience);
                if (time == Search.NEVER) {
                    throw new MissionException(
                            Cause.NO_TRIGGER,
                            "the hold never ends: %s is not reached in %s. Give it a duration"
                                    .formatted(condition.describe(), Words.duration(patience)));
                }
                return time;
            }
        }
    }

    @Override
    public void flyFrom(Pilot pilot, LocalVector position) {
        double seconds = until.time(pilot.belief(), pilot.now()) - pilot.now();
        LocalVector place = point.orElse(position);
        double distance = place.minus(position).norm();
        // A short way is spread over the first cycle.
        double transit = Math.max(
                distance / speed,
                Math.min(seconds, control.intervalAt(pilot.belief().target().at(pilot.now()))));
        List<Stretch> stretches = new ArrayList<>();
        if (seconds <= 0) {
            pilot.warn("the hold's end has passed " + Words.duration(-seconds) + " before it begins");
        } else if (transit > seconds) {
            pilot.warn("the hold ends %s short of its position. Lengthen it, or raise its speed"
                    .formatted(Words.length(distance - speed * seconds)));
            LocalVector reached = position.plus(place.minus(position).times(seconds / transit));
            stretches.add(Stretch.steady(position, reached, seconds));
        } else if (point.isEmpty()) {
            stretches.add(Stretch.still(place, seconds));
        } else {
            stretches.add(Stretch.steady(position, place, transit));
            stretches.add(Stretch.still(place, seconds - transit));
        }
        new PathFollower(pilot, control, new ReferencePath(pilot.now(), stretches)).follow(true);
    }
}
