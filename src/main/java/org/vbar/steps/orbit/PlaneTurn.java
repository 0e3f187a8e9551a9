package org.vbar.steps.orbit;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.vbar.orbit.Axis;
import org.vbar.orbit.Conic;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.NoSolutionException;
import org.vbar.orbit.PlaneChange;
import org.vbar.orbit.State;
import org.vbar.plan.Action;
import org.vbar.plan.Aim;
import org.vbar.plan.AimQuantity;
import org.vbar.plan.Cause;
import org.vbar.plan.Deviation;
import org.vbar.plan.Encounter;
import org.vbar.plan.Moment;
import org.vbar.plan.Pilot;
import org.vbar.propagation.Search;
import org.vbar.propagation.Trajectory;

/** Waits for the line where the old and the new plane cross, and there turns the orbit and gives it a shape. */
public record PlaneTurn(WantedPlane plane, OrbitShape shape) implements Action {
    /** Within this angle of the crossing, some metres in low orbit, the chaser is on it. */
    private static final double ON_THE_LINE = 1e-6;

    /** Two crossings whose radii differ by less than this share serve equally well. */
    private static final double ALIKE = 0.02;

    @Override
    public void fly(Pilot pilot, double time) {
        Trajectory chaser = pilot.belief().chaser();
        double crossing = choose(chaser, time);
        PlaneChange turn = plane.from(chaser.at(crossing));
        new CheckedBurn(burnInto(turn.to()), at -> List.of(leftOver(turn, at))).fly(pilot, crossing);
    }

    /** A long burn turns the plane about a line that moves, and not only about the one that it should. */
    private static Deviation leftOver(PlaneChange turn, Encounter cutoff) {
        return new Deviation(
                "the burn misses the new plane by",
                AimQuantity.Kind.ANGLE,
                Vector3D.angle(turn.to(), cutoff.chaser().momentum()),
                turn.angle() / 10 + Math.toRadians(0.01),
                turn.angle() / 2 + Math.toRadians(0.1),
                Cause.OFF_AIM,
                "Use more thrust, or make the turn in several steps");
    }

    private double choose(Trajectory chaser, double time) {
        State start = chaser.at(time);
        PlaneChange turn = plane.from(start);
        if (Math.abs(start.frame().radial().dotProduct(turn.to()))
                <= ON_THE_LINE * turn.crossing().getNorm() + 1e-12) {
            return time;
        }
        // A change of inclination alone is made on the equator, even if the osculating value wobbles about the new one.
        Search search = new Search(chaser, when -> {
            State state = chaser.at(when);
            return state.position()
                    .dotProduct(
                            plane.node().isEmpty()
                                    ? plane.north()
                                    : plane.from(state).to());
        });
        double limit = time + 2 * start.period();
        double first = search.nth(1, Search.Sense.EITHER, time - 0.002, limit);
        if (first == Search.NEVER) {
            throw new NoSolutionException(
                    "no solution: the chaser never crosses the new plane. Start the step earlier");
        }
        double second = start.isBound() ? search.nth(1, Search.Sense.EITHER, first, limit) : Search.NEVER;
        double higher = second == Search.NEVER
                ? 0
                : chaser.at(second).radius() / chaser.at(first).radius() - 1;
        boolean secondIsBetter = shape instanceof OrbitShape.Same
                ? higher > ALIKE
                : Math.abs(higher) > ALIKE
                        && start.position().dotProduct(chaser.at(first).position()) < 0;
        return Math.max(time, secondIsBetter ? second : first);
    }

    private TransferBurn burnInto(Vector3D pole) {
        Set<Axis> axes = EnumSet.copyOf(shape.freeAxes());
        axes.add(Axis.CROSS);
        List<Aim> aims = new ArrayList<>(shape.aims());
        aims.add(Aim.derived(
                "angle to the new plane",
                AimQuantity.Kind.ANGLE,
                Moment.CUTOFF,
                0,
                at -> Conic.angle(pole, at.chaser().momentum(), at.burn().position())));
        return new TransferBurn(axes, aims, state -> {
            LocalVector velocity = shape.velocity(state);
            Vector3D forward = pole.crossProduct(state.position()).normalize();
            return state.frame().toLocal(forward).times(velocity.along()).with(Axis.RADIAL, velocity.radial());
        });
    }
}
