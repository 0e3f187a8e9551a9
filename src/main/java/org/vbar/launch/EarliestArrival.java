package org.vbar.launch;

import java.util.Optional;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.State;
import org.vbar.propagation.Trajectory;

/**
 * A two-body estimate of the soonest rendezvous: half a revolution to the first burn, a wait in the lowest orbit
 * allowed, half a revolution of transfer, and one revolution of terminal phase.
 */
final class EarliestArrival {
    private static final double TURN = 2 * Math.PI;
    private static final int SAMPLES = 12;

    /** Over a longer wait, drag changes the orbits more than they differ. */
    private static final double LONGEST_WAIT = 60 * 86_400.0;

    private EarliestArrival() {}

    /** The floor is the lowest altitude at which the chaser may wait. */
    static Optional<Double> of(Ascent ascent, AscentGeometry geometry, Trajectory target, double floor) {
        CentralBody body = ascent.body();
        double time = geometry.liftoff() + ascent.time();
        State cutoff = ascent.cutoff(time, geometry.up(), geometry.normal(), ascent.speed(), 1);
        double inserted = cutoff.semiMajorAxis();
        double spread = inserted * cutoff.eccentricity();
        double lowest = body.radius() + floor;
        double waiting = (Math.max(inserted + spread, lowest) + Math.max(inserted - spread, lowest)) / 2;
        double goal = meanSize(target, time);

        double climb = (body.period(inserted) + body.period((waiting + goal) / 2)) / 2;
        double left = geometry.phase() - TURN * (1 - climb / body.period(goal));
        double rate = TURN / body.period(waiting) - TURN / body.period(goal);
        // From above the target, the rest of the lap is lost instead.
        double wait = (left - TURN * (rate > 0 ? Math.floor(left / TURN) : Math.ceil(left / TURN))) / rate;
        return Math.abs(wait) <= LONGEST_WAIT ? Optional.of(time + climb + wait + body.period(goal)) : Optional.empty();
    }

    /** From the mean radius, a (1 + e^2 / 2), since the osculating axis swings by several kilometres. */
    private static double meanSize(Trajectory target, double time) {
        State first = target.at(time);
        double sum = 0;
        for (int i = 0; i < SAMPLES; i++) {
            sum += target.at(time + first.period() * i / SAMPLES).radius();
        }
        return sum / SAMPLES / (1 + first.eccentricity() * first.eccentricity() / 2);
    }
}
