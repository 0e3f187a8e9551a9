package org.vbar.steps.rendezvous;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.vbar.orbit.Axis;
import org.vbar.orbit.LocalVector;
import org.vbar.plan.Aim;
import org.vbar.plan.AimQuantity;
import org.vbar.plan.Belief;
import org.vbar.plan.Burn;
import org.vbar.plan.Cause;
import org.vbar.plan.MissionException;
import org.vbar.plan.Moment;
import org.vbar.plan.Phase;
import org.vbar.relative.RelativeState;
import org.vbar.units.Words;

/** Takes the chaser to a relative position by a moment: NCC, Ti, the midcourse corrections, TPI. */
public record Intercept(LocalVector position, Moment moment, InterceptLaw law) implements Burn {
    private static final double CLOSING_RANGE = 5000;

    /** A burn this many times what its distances and speeds suggest is near a singular transfer time. */
    private static final double COSTLY = 8;

    static Phase phaseAt(double range) {
        return range > CLOSING_RANGE ? Phase.HOMING : Phase.CLOSING;
    }

    @Override
    public Set<Axis> freeAxes() {
        return law.isCorrected() ? EnumSet.allOf(Axis.class) : Set.of();
    }

    @Override
    public List<Aim> aims() {
        return Arrays.stream(Axis.values())
                .map(axis -> Aim.position(axis, position.get(axis), moment))
                .toList();
    }

    @Override
    public LocalVector guess(Belief belief, double time) {
        double seconds = belief.timeOf(moment, time) - time;
        if (seconds <= 0) {
            throw new MissionException(
                    Cause.OUT_OF_ORDER, "the steps are out of order: the arrival is not later than the burn");
        }
        return law.departure(belief, time, position, seconds);
    }

    @Override
    public Optional<Destination> destination() {
        return Optional.of(new Destination(position, moment));
    }

    @Override
    public boolean isCorrection() {
        return true;
    }

    @Override
    public Phase phase(double range) {
        return phaseAt(range);
    }

    @Override
    public Optional<String> caution(Belief belief, double time, LocalVector dv) {
        double rate = belief.target().at(time).meanMotion();
        double seconds = belief.timeOf(moment, time) - time;
        RelativeState from = belief.relative(time);
        double cross = Math.abs(from.velocity().cross())
                + rate * (Math.abs(from.position().cross()) + Math.abs(position.cross()));
        double inPlane = inPlane(from.velocity()) + rate * (inPlane(from.position()) + inPlane(position));
        boolean costly = Math.abs(dv.cross()) > COSTLY * cross + 0.1 || inPlane(dv) > COSTLY / 2 * inPlane + 0.1;
        // The yardsticks are those of a near-circular orbit.
        if (rate * seconds < 2 || !costly || belief.target().at(time).eccentricity() > 0.1) {
            return Optional.empty();
        }
        return Optional.of(
                "the transfer takes %s revolutions, close to a time at which none exists, and so costs %s. Change the time"
                        .formatted(Words.number(rate * seconds / (2 * Math.PI)), Words.speed(dv.norm())));
    }

    private static double inPlane(LocalVector vector) {
        return Math.hypot(vector.radial(), vector.along());
    }

    @Override
    public String explainNoEffect(Aim aim, double miss, double seconds) {
        boolean cross = aim.isOn(new AimQuantity.Position(Axis.CROSS));
        return "no transfer exists in %s: the chaser then misses by %s %s whatever it burns. Change the time%s"
                .formatted(
                        Words.duration(seconds),
                        aim.format(miss),
                        cross ? "out of plane" : "in " + aim.quantity().label(),
                        cross ? ", or add an npc step" : "");
    }
}
