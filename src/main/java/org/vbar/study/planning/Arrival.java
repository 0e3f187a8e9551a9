package org.vbar.study.planning;

import java.util.Set;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.vbar.orbit.Axis;
import org.vbar.orbit.State;
import org.vbar.propagation.Search;
import org.vbar.relative.RelativeState;
import org.vbar.study.planning.transfer.Limits;
import org.vbar.study.planning.transfer.SketchFlight;
import org.vbar.units.Words;

/** No terminal sequence: the gate is the end point itself. */
record Arrival(Task task, Limits.Ending ending, double settling) implements Endgame {
    /** The direct profile's last leg, in revolutions, and its speed as a part of the orbit's: 8 min at 2 m/s in low orbit. */
    private static final double LAST_LEG = 1.0 / 12;

    private static final double CLOSING = 2.6e-4;
    private static final double MOST_REVOLUTIONS = 5;

    /** A chaser that is this near to the end point after its last real burn, as a part of the range, has arrived. */
    private static final double THERE = 0.2;

    static Arrival cheapest(Task task) {
        return new Arrival(task, Limits.Ending.FREE, 0);
    }

    static Arrival direct(Task task) {
        double period = task.origin().period();
        if (task.request().arrival() - task.origin().time() > MOST_REVOLUTIONS * period) {
            throw Refusal.then(
                    "the direct profile is for flights of up to %s revolutions, which is %s. For longer ones use --profile optimal"
                            .formatted(Words.number(MOST_REVOLUTIONS), Words.duration(MOST_REVOLUTIONS * period)));
        }
        State end = task.end();
        return new Arrival(
                task,
                new Limits.Ending(
                        Set.of(Axis.values()),
                        CLOSING * end.speed(),
                        LAST_LEG * 2 * Math.PI * Search.secondsPerRadian(end),
                        1),
                Checklist.settling(task));
    }

    @Override
    public State gate() {
        return task.end();
    }

    @Override
    public void layOut(PlanLayout layout, SketchFlight transfer) {
        RelativeState end = task.request().end();
        int last = transfer.sketch().size() - 1;
        int stop = last;
        if (last > 0 && transfer.sketch().last().dv().norm() < transfer.sketch().cost() / 100) {
            double off = task.relative(transfer.before().get(last - 1))
                    .position()
                    .minus(end.position())
                    .norm();
            stop = off < THERE * end.position().norm() + 10 ? last - 1 : last;
        }
        if (stop == last) {
            layout.transfer(transfer, last, end.position(), "Arrive");
        } else {
            // Guidance holds a burn to its place only if that is an aim, and this one is beside the target.
            State there = transfer.before().get(stop);
            layout.transfer(transfer, stop, task.relative(there).position(), "Stop");
            Vector3D onward =
                    there.frame().toInertial(transfer.sketch().kick(stop).dv());
            layout.match(
                    "Arrives early, and waits.",
                    "Stop",
                    there.time(),
                    task.relative(there.withVelocity(there.velocity().add(onward)))
                            .velocity());
            layout.leg(there.time(), transfer.sketch().kick(stop).dv().norm(), gate(), 0, end.position(), "Arrive");
        }
        layout.match("", "Arrive", task.request().arrival(), end.velocity());
    }
}
