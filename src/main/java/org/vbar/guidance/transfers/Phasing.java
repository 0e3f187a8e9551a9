package org.vbar.guidance.transfers;

import java.util.EnumSet;
import java.util.List;
import org.vbar.guidance.Action;
import org.vbar.guidance.Aim;
import org.vbar.guidance.Encounter;
import org.vbar.guidance.Moment;
import org.vbar.guidance.Pilot;
import org.vbar.guidance.steps.Coelliptic;
import org.vbar.orbit.Axis;
import org.vbar.orbit.State;
import org.vbar.transfer.Conic;
import org.vbar.transfer.PhasingOrbit;

/**
 * Changes the period, so as to be at a downrange distance after whole revolutions, and then goes coelliptic.
 *
 * @param laps gained on top of the short way round; negative lets the target come round
 */
public record Phasing(int revolutions, double downrange, int laps) implements Action {
    @Override
    public void fly(Pilot pilot, double time) {
        State chaser = pilot.outlook().chaser().at(time);
        Aim aim = new Aim("downrange after the last revolution", Aim.Kind.LENGTH, Moment.CUTOFF, 0, this::miss);
        // The target's state is the same whenever the burn is computed, and the chaser's is taken then.
        State target = pilot.outlook().target().at(time);
        pilot.burn(
                time,
                new Case(
                        EnumSet.of(Axis.ALONG),
                        List.of(aim),
                        state -> state.frame().toLocal(entry(state, target).velocity())));
        pilot.burn(Turns.after(chaser, pilot.outlook().chaser(), pilot.now(), revolutions), new Coelliptic());
    }

    private State entry(State chaser, State target) {
        double ahead =
                Conic.angle(chaser.position(), target.position(), target.momentum()) + downrange / target.radius();
        return PhasingOrbit.of(chaser, target, Math.IEEEremainder(ahead, 2 * Math.PI) + 2 * Math.PI * laps, revolutions)
                .entry();
    }

    private double miss(Encounter at) {
        double back = Turns.after(at, revolutions);
        double lap = 2 * Math.PI * at.outlook().target().at(back).radius();
        return Math.IEEEremainder(at.outlook().relative(back).position().along() - downrange, lap);
    }
}
