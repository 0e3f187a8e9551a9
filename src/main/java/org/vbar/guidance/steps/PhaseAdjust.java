package org.vbar.guidance.steps;

import java.util.EnumSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.vbar.guidance.Aim;
import org.vbar.guidance.Burn;
import org.vbar.guidance.Encounter;
import org.vbar.guidance.Moment;
import org.vbar.guidance.Outlook;
import org.vbar.guidance.Search;
import org.vbar.orbit.Axis;
import org.vbar.orbit.Earth;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;

/**
 * NC: changes the period so that the chaser reaches a downrange distance at a later step.
 *
 * @param laps whole laps to gain on the target on the way; without it, as many as suit the smallest burn
 */
public record PhaseAdjust(Moment moment, double downrange, OptionalInt laps) implements Burn {
    /** A coast that dips below this altitude may not last until the aim, and then shows no miss to correct. */
    private static final double LOWEST_FIRST_TRY = 150e3;

    @Override
    public Set<Axis> freeAxes() {
        return EnumSet.of(Axis.ALONG);
    }

    @Override
    public List<Aim> aims() {
        Aim nearest = Aim.position(Axis.ALONG, downrange, moment);
        return List.of(
                laps.isEmpty()
                        ? nearest
                        : new Aim(nearest.quantity(), Aim.Kind.LENGTH, moment, downrange, this::countingLaps));
    }

    /** No burn, unless the orbit needs one to last: the corrector's first step is the linear answer. */
    @Override
    public LocalVector guess(Outlook outlook, double time) {
        State chaser = outlook.chaser().at(time);
        double floor = Earth.RADIUS + LOWEST_FIRST_TRY;
        boolean decays = chaser.radius() > floor && chaser.semiMajorAxis() * (1 - chaser.eccentricity()) < floor;
        return new LocalVector(
                0, decays ? Math.max(0, ApsisChange.farSideTo(chaser, floor).along()) : 0, 0);
    }

    private double countingLaps(Encounter at) {
        double time = at.burn().time();
        double angle = phaseAngle(at.outlook(), time);
        while (time < at.time()) {
            double pace = Math.min(
                    Search.secondsPerRadian(at.chaserPath().at(time)),
                    Search.secondsPerRadian(at.outlook().target().at(time)));
            time = Math.min(at.time(), time + pace);
            angle += Math.IEEEremainder(phaseAngle(at.outlook(), time) - angle, 2 * Math.PI);
        }
        return (angle - 2 * Math.PI * laps.getAsInt()) * at.target().radius();
    }

    private static double phaseAngle(Outlook outlook, double time) {
        return outlook.relative(time).position().along()
                / outlook.target().at(time).radius();
    }
}
