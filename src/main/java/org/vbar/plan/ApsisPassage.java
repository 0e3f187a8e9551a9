package org.vbar.plan;

import org.vbar.orbit.State;
import org.vbar.propagation.Apsides;
import org.vbar.propagation.Search;
import org.vbar.propagation.Trajectory;

/** Finds when a vehicle passes its highest or lowest point of a revolution. */
final class ApsisPassage {
    /** An apsis nearer to the start than this part of a revolution is the one at which the last burn was made. */
    private static final double JUST_PASSED = 0.002;

    /** Orbits whose altitude varies less than this have no apsides to wait for. */
    private static final double CIRCULAR = 0.01;

    private ApsisPassage() {}

    /** The time of the n-th apogee or perigee, or {@link Search#NEVER}. */
    static double nth(Trajectory vehicle, double from, boolean apogee, int count, double limit) {
        double time = from;
        for (int found = 0; found < count && time <= limit; found++) {
            time = nextPassage(vehicle, time, found == 0 ? JUST_PASSED : 0.5, apogee, limit);
        }
        return time <= limit ? time : Search.NEVER;
    }

    private static double nextPassage(Trajectory vehicle, double time, double skip, boolean apogee, double limit) {
        State state = vehicle.at(time);
        double period = state.isBound() ? state.period() : 0;
        double from = time + skip * period;
        Apsides twoBody = Apsides.osculating(state);
        if (twoBody.apogee() - twoBody.perigee() > 60_000) {
            // Far more than the Earth's flattening can add, so the altitude turns just twice a revolution.
            Search turns = new Search(vehicle, when -> vehicle.at(when).radialRate());
            return turns.nth(1, apogee ? Search.Sense.FALLING : Search.Sense.RISING, from, limit);
        }
        double sign = apogee ? 1 : -1;
        State best = null;
        double worst = sign * state.radius();
        for (State turn : Apsides.turningPoints(vehicle, from, from + 1.01 * period)) {
            worst = Math.min(worst, sign * turn.radius());
            boolean repeatsBest = best != null && turn.time() - best.time() > 0.9 * period;
            if (best == null || (sign * turn.radius() > sign * best.radius() && !repeatsBest)) {
                best = turn;
            }
        }
        if (best == null || sign * best.radius() - worst < CIRCULAR) {
            throw new MissionException(
                    Cause.NO_TRIGGER,
                    "the trigger never comes: the orbit is circular and has no %s. Use revs or wait"
                            .formatted(apogee ? "apogee" : "perigee"));
        }
        return best.time();
    }
}
