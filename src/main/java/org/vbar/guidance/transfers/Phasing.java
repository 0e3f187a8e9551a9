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
import org.vbar.orbit.LocalVector;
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
        State target = pilot.outlook().target().at(time);
        LastBurn last = new LastBurn(new Coelliptic(), pilot.firing());
        Aim aim = new Aim("drift rate", Aim.Kind.SPEED, Moment.CUTOFF, 0, at -> excessDrift(at, last));
        new Case(EnumSet.of(Axis.ALONG), List.of(aim), state -> entry(state, target)).fly(pilot, time);
        pilot.burn(Turns.after(chaser, pilot.outlook().chaser(), pilot.now(), revolutions), last.burn());
    }

    private LocalVector entry(State chaser, State target) {
        double angle = Conic.angle(chaser.position(), target.position(), target.momentum());
        double ahead = Math.IEEEremainder(angle + downrange / target.radius(), 2 * Math.PI) + 2 * Math.PI * laps;
        return chaser.frame()
                .toLocal(PhasingOrbit.of(chaser, target, ahead, revolutions)
                        .entry()
                        .velocity());
    }

    /** The miss as a rate, so that its tolerance grows with the flight as the integrator's noise does. */
    private double excessDrift(Encounter at, LastBurn last) {
        double back = Turns.after(at, revolutions);
        double lap = 2 * Math.PI * at.outlook().target().at(back).radius();
        return Math.IEEEremainder(last.position(at, back).along() - downrange, lap)
                / (back - at.burn().time());
    }
}
