package org.vbar.launch;

import java.util.Optional;
import org.vbar.orbit.State;
import org.vbar.propagation.Trajectory;

/**
 * A two-body estimate of the soonest rendezvous that gains the phase angle which the ascent's plane allows for.
 *
 * @param cutoff at the end of the ascent
 * @param goal the semi-major axis of the target's orbit
 * @param floor the lowest altitude at which the chaser may wait
 */
record EarliestArrival(State cutoff, double goal, double floor) {
    private static final double TURN = 2 * Math.PI;
    private static final int SAMPLES = 12;

    /** Over a longer wait, drag changes the orbits more than they differ. */
    private static final double LONGEST_WAIT = 60 * 86_400.0;

    static EarliestArrival of(State cutoff, Trajectory target, double floor) {
        return new EarliestArrival(cutoff, meanSize(target, cutoff.time()), floor);
    }

    /** The phase angle that a transfer straight from the cutoff gains. No other is gained as soon. */
    double quickestGain() {
        return TURN / 2 - directTime() * TURN / period(goal);
    }

    /** The mission elapsed time of the arrival; empty if the orbits differ too little. */
    Optional<Double> gaining(double gain) {
        double inserted = cutoff.semiMajorAxis();
        double spread = inserted * cutoff.eccentricity();
        double lowest = cutoff.body().radius() + floor;
        double waiting = (Math.max(inserted + spread, lowest) + Math.max(inserted - spread, lowest)) / 2;
        double rate = gainRate(waiting);
        // Half a revolution to the first burn, and half a revolution of transfer.
        double climb = (period(inserted) + period((waiting + goal) / 2)) / 2;
        double climbGain = TURN * (1 - climb / period(goal));
        double wait = (gain - climbGain) / rate;
        if (wait >= 0) {
            return after(climb, wait);
        }
        double share = (gain - quickestGain()) / (climbGain - quickestGain());
        if (share >= 0 && share <= 1) {
            return after(directTime() + share * (climb - directTime()), 0);
        }
        if (gain * climbGain >= 0 && Math.abs(gain) <= Math.abs(climbGain)) {
            // The transfer overshoots the target's height to give back what it gains too much: one revolution in all.
            return after((TURN - gain) / TURN * period(goal), 0);
        }
        // The gain is against the drift, so the chaser waits as far on the other side of the target's orbit.
        double otherWait = gain / gainRate(Math.max(2 * goal - waiting, lowest));
        return otherWait >= 0 ? after(period(goal), otherWait) : Optional.empty();
    }

    /** A chase ends with a revolution of terminal phase; a shorter one, with no more than it waited. */
    private Optional<Double> after(double transfer, double wait) {
        return wait <= LONGEST_WAIT
                ? Optional.of(cutoff.time() + transfer + wait + Math.min(wait, period(goal)))
                : Optional.empty();
    }

    private double directTime() {
        return period((cutoff.radius() + goal) / 2) / 2;
    }

    private double gainRate(double size) {
        return TURN / period(size) - TURN / period(goal);
    }

    private double period(double size) {
        return cutoff.body().period(size);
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
