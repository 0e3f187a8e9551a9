package org.vbar.steps.rendezvous;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.vbar.orbit.Axis;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.plan.Aim;
import org.vbar.plan.AimQuantity;
import org.vbar.plan.Belief;
import org.vbar.plan.Burn;
import org.vbar.plan.Encounter;
import org.vbar.plan.Moment;
import org.vbar.propagation.Search;

/**
 * NC: changes the period so that the chaser reaches a downrange distance, or an elevation, at a later step.
 *
 * @param laps whole laps to gain on the target on the way; without it, as many as suit the smallest burn
 */
public record PhaseAdjust(Aim aim, OptionalInt laps) implements Burn {
    /** A coast that dips below this many safe altitudes may not last until the aim, and then shows no miss to correct. */
    private static final double LOWEST_FIRST_TRY = 1.5;

    public PhaseAdjust(Moment moment, double downrange, OptionalInt laps) {
        this(Aim.position(Axis.ALONG, downrange, moment), laps);
    }

    @Override
    public Set<Axis> freeAxes() {
        return EnumSet.of(Axis.ALONG);
    }

    @Override
    public List<Aim> aims() {
        return List.of(
                laps.isEmpty()
                        ? aim
                        : new Aim(new AfterLaps(aim.quantity(), laps.getAsInt()), aim.moment(), aim.value()));
    }

    /** No burn, unless the orbit needs one to last: the corrector's first step is the linear answer. */
    @Override
    public LocalVector guess(Belief belief, double time) {
        State chaser = belief.chaser().at(time);
        double floor = chaser.body().radius() + LOWEST_FIRST_TRY * chaser.body().safeAltitude();
        boolean decays = chaser.radius() > floor && chaser.semiMajorAxis() * (1 - chaser.eccentricity()) < floor;
        return new LocalVector(
                0, decays ? Math.max(0, ApsisChange.farSideTo(chaser, floor).along()) : 0, 0);
    }

    /** The downrange distance, followed round from the burn so that whole laps count. */
    private record AfterLaps(AimQuantity phase, int laps) implements AimQuantity {
        @Override
        public String label() {
            return phase.label();
        }

        @Override
        public double goal(Encounter at, double value) {
            return phase.goal(at, value);
        }

        @Override
        public Optional<String> objection(Encounter at, double value) {
            return phase.objection(at, value);
        }

        @Override
        public Kind kind() {
            return Kind.LENGTH;
        }

        @Override
        public AimQuantity base() {
            return Position.DOWNRANGE;
        }

        @Override
        public double measure(Encounter at, double wanted) {
            double time = at.burn().time();
            double angle = phaseAngle(at.belief(), time);
            while (time < at.time()) {
                double pace = Math.min(
                        Search.secondsPerRadian(at.chaserPath().at(time)),
                        Search.secondsPerRadian(at.belief().target().at(time)));
                time = Math.min(at.time(), time + pace);
                angle += Math.IEEEremainder(phaseAngle(at.belief(), time) - angle, 2 * Math.PI);
            }
            return (angle - 2 * Math.PI * laps) * at.target().radius();
        }

        private static double phaseAngle(Belief belief, double time) {
            return belief.relative(time).position().along()
                    / belief.target().at(time).radius();
        }
    }
}
