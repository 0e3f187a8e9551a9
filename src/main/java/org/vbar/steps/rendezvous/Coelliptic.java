package org.vbar.steps.rendezvous;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.vbar.orbit.Axis;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.NoSolutionException;
import org.vbar.orbit.State;
import org.vbar.plan.Aim;
import org.vbar.plan.AimQuantity;
import org.vbar.plan.Belief;
import org.vbar.plan.Burn;
import org.vbar.plan.Encounter;
import org.vbar.plan.Moment;
import org.vbar.plan.Phase;
import org.vbar.propagation.Trajectory;
import org.vbar.relative.Axes;

/**
 * NSR: from here on the chaser keeps its height from the target's orbit. The two orbits are compared where each passes
 * the same place, not at the same time, so that the Earth's flattening bends both alike.
 */
public record Coelliptic() implements Burn {
    @Override
    public Set<Axis> freeAxes() {
        return EnumSet.of(Axis.RADIAL, Axis.ALONG);
    }

    @Override
    public List<Aim> aims() {
        return List.of(
                Aim.derived(
                        "coelliptic radial rate", AimQuantity.Kind.SPEED, Moment.CUTOFF, 0, at -> lack(at).radial()),
                Aim.derived("coelliptic speed", AimQuantity.Kind.SPEED, Moment.CUTOFF, 0, at -> lack(at).along()));
    }

    @Override
    public LocalVector guess(Belief belief, double time) {
        return lack(belief.chaser().at(time), belief.target());
    }

    @Override
    public Phase phase(double range) {
        return Phase.HOMING;
    }

    private static LocalVector lack(Encounter at) {
        return lack(at.chaser(), at.belief().target());
    }

    /**
     * The impulse onto the ellipse through the chaser's place that has the same centre and focus as the target's. The height
     * between the two is then the same at both apsides, and between them at most 1 / (1 - e^2) times that.
     */
    private static LocalVector lack(State chaser, Trajectory target) {
        State abreast = abreast(chaser, target);
        if (!abreast.isBound()) {
            throw new NoSolutionException(
                    "no solution: the target is on an escape path, and has no ellipse to follow. Use a match step");
        }
        LocalVector focus =
                abreast.frame().toLocal(abreast.eccentricityVector()).times(abreast.semiMajorAxis());
        double radius = chaser.radius();
        double semiMajorAxis = radius / 2 + Math.sqrt(radius * radius / 4 + focus.dot(focus) + radius * focus.radial());
        double semiLatus = semiMajorAxis - focus.dot(focus) / semiMajorAxis;
        double pace = Math.sqrt(chaser.body().mu() / semiLatus);
        return new LocalVector(
                -pace * focus.along() / semiMajorAxis - chaser.radialRate(),
                pace * semiLatus / radius - chaser.angularRate() * radius,
                0);
    }

    /** The target when it passes over or under the chaser's present place. */
    private static State abreast(State chaser, Trajectory target) {
        State state = target.at(chaser.time());
        for (int i = 0; i < 30; i++) {
            double angle = Axes.CURVILINEAR.relative(state, chaser).position().along() / state.radius();
            if (Math.abs(angle) < 1e-11) {
                break;
            }
            state = target.at(state.time() + Math.max(-0.5, Math.min(0.5, angle)) / state.angularRate());
        }
        return state;
    }
}
