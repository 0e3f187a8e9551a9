package org.vbar.steps.orbit;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.vbar.orbit.Axis;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.NoSolutionException;
import org.vbar.orbit.State;
import org.vbar.plan.Aim;
import org.vbar.plan.Belief;
import org.vbar.plan.Burn;
import org.vbar.plan.Pilot;
import org.vbar.units.Words;

/**
 * One burn of a transfer, as a case for the corrector.
 *
 * @param velocity the two-body velocity after the burn, in the axes of the chaser's state before it
 */
record TransferBurn(Set<Axis> freeAxes, List<Aim> aims, Function<State, LocalVector> velocity) implements Burn {
    static TransferBurn of(OrbitShape shape) {
        return new TransferBurn(shape.freeAxes(), shape.aims(), shape::velocity);
    }

    @Override
    public void fly(Pilot pilot, double time) {
        requireShort(pilot, this, time);
        pilot.burn(time, this);
    }

    static void requireShort(Pilot pilot, Burn burn, double time) {
        if (pilot.firing().isFinite()) {
            State state = pilot.belief().chaser().at(time);
            double dv = burn.guess(pilot.belief(), time).norm();
            double seconds = pilot.firing().engineFor(dv).durationOf(dv, state.mass());
            if (seconds > state.body().period(state.radius()) / 2) {
                throw new NoSolutionException(
                        "no solution: the burn of %s would last %s, which is over half a revolution. Use more thrust, or a thrust step"
                                .formatted(Words.speed(dv), Words.duration(seconds)));
            }
        }
    }

    @Override
    public LocalVector guess(Belief belief, double time) {
        State state = belief.chaser().at(time);
        return velocity.apply(state).minus(state.frame().toLocal(state.velocity()));
    }
}
