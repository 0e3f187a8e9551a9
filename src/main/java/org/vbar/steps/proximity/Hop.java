package org.vbar.steps.proximity;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.util.MathUtils;
import org.vbar.events.Ticks;
import org.vbar.orbit.Axis;
import org.vbar.orbit.Conic;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.plan.Aim;
import org.vbar.plan.Belief;
import org.vbar.plan.Burn;
import org.vbar.plan.Moment;
import org.vbar.plan.Pilot;

/**
 * A free arc from one place on the V-bar to another: half a revolution after a radial burn, or whole ones after a
 * tangential burn.
 *
 * @param corrections how many burns, evenly spaced, mend the arc on the way
 */
public record Hop(double downrange, double revolutions, int corrections, boolean stop) implements Proximity {
    public static final double RADIAL = 0.5;

    /** With more of the arc left than this, a correction in height is near a singular time. */
    private static final double HEIGHT_WITHIN_REVOLUTIONS = 0.85;

    /** The least sine of the arc left at which a correction out of plane is worth its cost. */
    private static final double LEAST_CROSS_EFFECT = 0.3;

    @Override
    public void flyFrom(Pilot pilot, LocalVector position) {
        double period = pilot.belief().target().at(pilot.now()).period();
        double seconds = revolutions * period;
        Set<Axis> first = revolutions == RADIAL ? EnumSet.of(Axis.RADIAL, Axis.ALONG) : EnumSet.of(Axis.ALONG);
        DoubleFunction<Burn> departure =
                time -> new Leap(downrange, seconds, first, EnumSet.complementOf(EnumSet.copyOf(first)));
        double start = BurnSlot.fire(pilot, pilot.now(), pilot.now() + period / 8, departure);
        double arrival = Ticks.round(start + seconds);
        for (int correction = 1; correction <= corrections; correction++) {
            double due = Ticks.round(start + seconds * correction / (corrections + 1));
            Set<Axis> axes = correctable(revolutionsLeft(pilot.belief(), due, arrival, period));
            BurnSlot.fire(pilot, due, arrival, time -> new Leap(downrange, arrival - time, axes, Set.of()));
        }
        if (stop) {
            BurnSlot.match(pilot, arrival, LocalVector.ZERO);
        } else {
            BurnSlot.finish(pilot, arrival);
        }
        new CourseCheck(pilot, 0)
                .aim(
                        new LocalVector(0, downrange, 0),
                        Math.max(Math.abs(downrange), position.norm()),
                        "Start nearer to the V-bar, or allow more corrections");
    }

    /** By the angle that the target has still to travel, which on an ellipse does not follow the time. */
    private static double revolutionsLeft(Belief belief, double from, double to, double period) {
        State target = belief.target().at(from);
        double byTime = (to - from) / period;
        if (!Pulse.isEccentric(target)) {
            return byTime;
        }
        double angle = Conic.angle(target.position(), belief.target().at(to).position(), target.momentum());
        return Math.floor(byTime) + MathUtils.normalizeAngle(angle, Math.PI) / (2 * Math.PI);
    }

    private static Set<Axis> correctable(double revolutionsLeft) {
        Set<Axis> axes = EnumSet.of(Axis.ALONG);
        if (revolutionsLeft < HEIGHT_WITHIN_REVOLUTIONS) {
            axes.add(Axis.RADIAL);
        }
        if (revolutionsLeft < 0.25 || Math.abs(Math.sin(2 * Math.PI * revolutionsLeft)) > LEAST_CROSS_EFFECT) {
            axes.add(Axis.CROSS);
        }
        return axes;
    }

    /**
     * One burn of a hop.
     *
     * @param aimed the axes in which it is to arrive at the point on the V-bar
     * @param stilled those in which it only takes out the velocity
     */
    private record Leap(double downrange, double seconds, Set<Axis> aimed, Set<Axis> stilled) implements Burn {
        @Override
        public Set<Axis> freeAxes() {
            Set<Axis> axes = EnumSet.copyOf(aimed);
            axes.addAll(stilled);
            return axes;
        }

        @Override
        public List<Aim> aims() {
            List<Aim> aims = new ArrayList<>();
            for (Axis axis : freeAxes()) {
                aims.add(
                        aimed.contains(axis)
                                ? Aim.position(axis, axis == Axis.ALONG ? downrange : 0, new Moment.In(seconds))
                                : Aim.velocity(axis, 0, Moment.CUTOFF));
            }
            return aims;
        }

        @Override
        public LocalVector guess(Belief belief, double time) {
            LocalVector miss = new LocalVector(0, downrange, 0)
                    .minus(belief.relative(time + seconds).position());
            RealMatrix effect = Pulse.effect(belief, time, seconds);
            LocalVector cure = Pulse.solve(effect, miss);
            LocalVector velocity = belief.relative(time).velocity();
            LocalVector dv = LocalVector.ZERO;
            for (Axis axis : freeAxes()) {
                dv = dv.with(axis, aimed.contains(axis) ? cure.get(axis) : -velocity.get(axis));
            }
            return aimed.contains(Axis.RADIAL) ? dv : dv.with(Axis.ALONG, miss.along() / effect.getEntry(1, 1));
        }
    }
}
