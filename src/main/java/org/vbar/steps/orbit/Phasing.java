package org.vbar.steps.orbit;

import java.util.EnumSet;
import java.util.List;
import org.vbar.orbit.Axis;
import org.vbar.orbit.Conic;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.PhasingOrbit;
import org.vbar.orbit.State;
import org.vbar.plan.Action;
import org.vbar.plan.Aim;
import org.vbar.plan.AimQuantity;
import org.vbar.plan.Deviation;
import org.vbar.plan.Encounter;
import org.vbar.plan.Moment;
import org.vbar.plan.Pilot;
import org.vbar.steps.rendezvous.Coelliptic;

/**
 * Changes the period, so as to be at a downrange distance after whole revolutions, and then goes coelliptic.
 *
 * @param laps gained on top of the short way round; negative lets the target come round
 */
public record Phasing(int revolutions, double downrange, int laps) implements Action {
    @Override
    public void fly(Pilot pilot, double time) {
        State chaser = pilot.belief().chaser().at(time);
        State target = pilot.belief().target().at(time);
        LastBurn last = new LastBurn(new Coelliptic(), pilot.firing());
        Aim aim = Aim.derived("drift rate", AimQuantity.Kind.SPEED, Moment.CUTOFF, 0, at -> excessDrift(at, last));
        new TransferBurn(EnumSet.of(Axis.ALONG), List.of(aim), state -> entry(state, target)).fly(pilot, time);
        double gap = ahead(chaser, target) * target.radius();
        new CheckedBurn(
                        last.burn(),
                        at -> List.of(
                                LastBurn.offPlane(at),
                                Deviation.ofArrival(
                                        "the phasing misses its downrange distance by",
                                        AimQuantity.Position.DOWNRANGE.measure(at, downrange) - downrange,
                                        gap,
                                        at.chaser(),
                                        "Add a second phasing step, to trim it")))
                .fly(pilot, Turns.after(chaser, pilot.belief().chaser(), pilot.now(), revolutions));
    }

    /** The angle to gain. */
    private double ahead(State chaser, State target) {
        double angle = Conic.angle(chaser.position(), target.position(), target.momentum());
        return Math.IEEEremainder(angle + downrange / target.radius(), 2 * Math.PI) + 2 * Math.PI * laps;
    }

    private LocalVector entry(State chaser, State target) {
        return chaser.frame()
                .toLocal(PhasingOrbit.of(chaser, target, ahead(chaser, target), revolutions)
                        .entry()
                        .velocity());
    }

    /** The miss as a rate, so that its tolerance grows with the flight as the integrator's noise does. */
    private double excessDrift(Encounter at, LastBurn last) {
        double back = Turns.after(at, revolutions);
        double lap = 2 * Math.PI * at.belief().target().at(back).radius();
        return Math.IEEEremainder(last.position(at, back).along() - downrange, lap)
                / (back - at.burn().time());
    }
}
