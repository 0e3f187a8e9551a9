package org.vbar.steps.rendezvous;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.vbar.orbit.Axis;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.plan.Aim;
import org.vbar.plan.AimQuantity;
import org.vbar.plan.Belief;
import org.vbar.plan.Burn;
import org.vbar.plan.Cause;
import org.vbar.plan.Deviation;
import org.vbar.plan.Encounter;
import org.vbar.plan.MissionException;
import org.vbar.plan.Moment;
import org.vbar.plan.Phase;
import org.vbar.plan.Plan;
import org.vbar.relative.RelativeState;
import org.vbar.targeting.BurnChecks;
import org.vbar.units.Words;

/** Takes the chaser to a relative position by a moment: NCC, Ti, the midcourse corrections, TPI. */
public record Intercept(LocalVector position, Moment moment, InterceptLaw law) implements Burn {
    private static final double CLOSING_RANGE = 5000;

    /** A burn this many times what its distances and speeds suggest is near a singular transfer time. */
    private static final double COSTLY = 8;

    /** A burn this many times what it would be from a coelliptic orbit mostly undoes the way in which the chaser came. */
    private static final double ROUGH = 4;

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
        boolean costly = Math.abs(dv.cross()) > COSTLY * cross + 0.1 + inPlane(dv) / 20
                || inPlane(dv) > COSTLY / 2 * inPlane + 0.1;
        // The yardsticks are those of a near-circular orbit.
        if (rate * seconds < 2 || !costly || belief.target().at(time).eccentricity() > 0.1) {
            return roughArrival(belief, time, dv);
        }
        return Optional.of(
                "the transfer takes %s revolutions, close to a time at which none exists, and so costs %s. Change the time"
                        .formatted(Words.number(rate * seconds / (2 * Math.PI)), Words.speed(dv.norm())));
    }

    /** Earlier burns may bring the chaser to the right place with a velocity that this one has to undo. */
    private static Optional<String> roughArrival(Belief belief, double time, LocalVector dv) {
        State chaser = belief.chaser().at(time);
        double cheap = BurnChecks.CHEAP * chaser.speed();
        Plan plan = belief.plan();
        if (dv.norm() < cheap
                || plan.phasingFor(plan.nameOf(belief.timetable().next())).isEmpty()) {
            return Optional.empty();
        }
        RelativeState from = belief.relative(time);
        LocalVector excess = new Coelliptic()
                .guess(belief, time)
                .times(-1)
                .with(Axis.CROSS, from.velocity().cross());
        double implied = dv.plus(excess).norm();
        if (dv.norm() < ROUGH * implied + cheap) {
            return Optional.empty();
        }
        Axis worst =
                Collections.max(List.of(Axis.values()), Comparator.comparingDouble(axis -> Math.abs(excess.get(axis))));
        String advice =
                switch (worst) {
                    case RADIAL -> "Give an earlier burn free: [radial] and an aim for the radial_rate here";
                    case ALONG -> "Add an nsr step before it, or raise or lower the far side of the orbit earlier";
                    case CROSS -> "Add an npc step that is aimed here";
                };
        return Optional.of(
                "the burn costs %s where the aims before and after it imply %s, because the chaser arrives with %s of %s rate to undo. %s"
                        .formatted(
                                Words.speed(dv.norm()),
                                Words.speed(implied),
                                Words.speed(Math.abs(excess.get(worst))),
                                worst.key(),
                                advice));
    }

    /** A model's burn is flown as ordered, so its miss on the full dynamics can be foreseen. */
    @Override
    public List<Deviation> deviations(Supplier<Encounter> cutoff) {
        if (law.isCorrected()) {
            return List.of();
        }
        Encounter after = cutoff.get();
        Belief belief = after.belief();
        double miss = belief.relative(belief.timeOf(moment, after.burn().time()))
                .position()
                .minus(position)
                .norm();
        double distance =
                new Destination(position, moment).distanceFrom(after.relative().position());
        return List.of(new Deviation(
                "the model does not hold here: its burn will miss the aim by",
                AimQuantity.Kind.LENGTH,
                miss,
                distance / 10 + 10,
                10 * distance + 1000,
                Cause.OFF_AIM,
                "Use guidance: numerical"));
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
