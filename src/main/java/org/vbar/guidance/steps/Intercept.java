package org.vbar.guidance.steps;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.vbar.guidance.Aim;
import org.vbar.guidance.Burn;
import org.vbar.guidance.Cause;
import org.vbar.guidance.MissionException;
import org.vbar.guidance.Moment;
import org.vbar.guidance.Outlook;
import org.vbar.guidance.Phase;
import org.vbar.guidance.Words;
import org.vbar.orbit.Axis;
import org.vbar.orbit.LocalVector;
import org.vbar.relative.RelativeState;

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
        return law instanceof InterceptLaw.Numerical ? EnumSet.allOf(Axis.class) : Set.of();
    }

    @Override
    public List<Aim> aims() {
        return Arrays.stream(Axis.values())
                .map(axis -> Aim.position(axis, position.get(axis), moment))
                .toList();
    }

    @Override
    public LocalVector guess(Outlook outlook, double time) {
        double seconds = outlook.timeOf(moment, time) - time;
        if (seconds <= 0) {
            throw new MissionException(
                    Cause.OUT_OF_ORDER, "the steps are out of order: the arrival is not later than the burn");
        }
        return law.departure(outlook, time, position, seconds);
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
    public Optional<String> caution(Outlook outlook, double time, LocalVector dv) {
        double rate = outlook.target().at(time).meanMotion();
        double seconds = outlook.timeOf(moment, time) - time;
        RelativeState from = outlook.relative(time);
        double cross = Math.abs(from.velocity().cross())
                + rate * (Math.abs(from.position().cross()) + Math.abs(position.cross()));
        double inPlane = inPlane(from.velocity()) + rate * (inPlane(from.position()) + inPlane(position));
        boolean costly = Math.abs(dv.cross()) > COSTLY * cross + 0.1 || inPlane(dv) > COSTLY / 2 * inPlane + 0.1;
        // The yardsticks are those of a near-circular orbit.
        if (rate * seconds < 2 || !costly || outlook.target().at(time).eccentricity() > 0.1) {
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
        boolean cross = aim.isAboutTheSameAs(Aim.position(Axis.CROSS, 0, moment));
        return "no transfer exists in %s: the chaser then misses by %s %s whatever it burns. Change the time%s"
                .formatted(
                        Words.duration(seconds),
                        aim.format(miss),
                        cross ? "out of plane" : "in " + aim.quantity(),
                        cross ? ", or add an npc step" : "");
    }
}
