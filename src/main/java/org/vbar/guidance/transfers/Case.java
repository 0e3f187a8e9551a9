package org.vbar.guidance.transfers;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.vbar.guidance.Aim;
import org.vbar.guidance.Burn;
import org.vbar.guidance.Outlook;
import org.vbar.guidance.Pilot;
import org.vbar.guidance.Words;
import org.vbar.orbit.Axis;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.NoSolutionException;
import org.vbar.orbit.State;
import org.vbar.transfer.Conic;

/**
 * One burn of a transfer, as a case for the corrector.
 *
 * @param velocity the two-body velocity after the burn, in the axes of the chaser's state before it
 */
record Case(Set<Axis> freeAxes, List<Aim> aims, Function<State, LocalVector> velocity) implements Burn {
    static Case of(Shape shape) {
        return new Case(shape.freeAxes(), shape.aims(), shape::velocity);
    }

    @Override
    public void fly(Pilot pilot, double time) {
        if (pilot.firing().isFinite()) {
            State state = pilot.outlook().chaser().at(time);
            double dv = guess(pilot.outlook(), time).norm();
            double seconds = pilot.firing().engineFor(dv).durationOf(dv, state.mass());
            if (seconds > Conic.period(state.radius()) / 2) {
                throw new NoSolutionException(
                        "no solution: the burn of %s would last %s, which is over half a revolution. Use more thrust, or a thrust step"
                                .formatted(Words.speed(dv), Words.duration(seconds)));
            }
        }
        pilot.burn(time, this);
    }

    @Override
    public LocalVector guess(Outlook outlook, double time) {
        State state = outlook.chaser().at(time);
        return velocity.apply(state).minus(state.frame().toLocal(state.velocity()));
    }
}
