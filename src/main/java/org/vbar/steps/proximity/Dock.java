package org.vbar.steps.proximity;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.NoSolutionException;
import org.vbar.plan.Belief;
import org.vbar.plan.Limit;
import org.vbar.plan.Phase;
import org.vbar.plan.Pilot;
import org.vbar.steps.proximity.ReferencePath.Stretch;
import org.vbar.units.Words;

/**
 * In along a port's axis until the true vehicles touch. The chaser is on the axis by half way.
 *
 * @param port the chaser's position at contact
 * @param axis the unit vector out of the port; by default towards the side that the chaser is on
 */
public record Dock(LocalVector port, Optional<LocalVector> axis, Pace pace, ContactLimits limits, Control control)
        implements Proximity {
    /** How far the chaser presses on past where it believes the port to be. */
    private static final double OVERRUN = 2;

    private static final double NEAREST = 0.01;

    @Override
    public void flyFrom(Pilot pilot, LocalVector position) {
        LocalVector out =
                axis.orElseGet(() -> Side.nearest(position.minus(port)).direction());
        double distance = position.minus(port).dot(out);
        if (distance < NEAREST) {
            throw new NoSolutionException(
                    "the chaser is not in front of the port, but %s behind its face. Fly round first, or dock from another side"
                            .formatted(Words.length(Math.max(0, -distance))));
        }
        LocalVector halfway = port.plus(out.times(distance / 2));
        List<Stretch> stretches = new ArrayList<>(pace.line(position, halfway));
        stretches.addAll(pace.line(halfway, port));
        ReferencePath path = new ReferencePath(pilot.now(), stretches);
        Port face = new Port(port, out, limits, path.start());
        double speed = path.at(path.end()).velocity().norm();
        double patience = Math.min(control.interval(), OVERRUN / 2 / speed);
        if (!new PathFollower(pilot, control, path).followToContact(face, path.end() + patience)) {
            LocalVector reached = port.minus(out.times(speed * patience));
            ReferencePath beyond = new ReferencePath(
                    pilot.now(),
                    List.of(Stretch.steady(reached, port.minus(out.times(OVERRUN)), OVERRUN / speed - patience)));
            new PathFollower(pilot, control, beyond).followToContact(face, beyond.end());
        }
        pilot.inspect(face);
        warnIfNotLast(pilot);
    }

    static void warnIfNotLast(Pilot pilot) {
        Belief belief = pilot.belief();
        if (belief.timetable().next() < belief.plan().size() - 1) {
            pilot.warn("the vehicles are points and are not joined: in the steps after this one the chaser flies free");
        }
    }

    @Override
    public Phase phase(double range) {
        return Phase.DOCKING;
    }

    @Override
    public boolean makesContact() {
        return true;
    }

    @Override
    public List<Limit> inspects() {
        return List.of(Limit.LATERAL_OFFSET, Limit.CLOSING_SPEED, Limit.LATERAL_SPEED);
    }
}
