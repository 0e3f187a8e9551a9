package org.vbar.guidance;

import java.util.ArrayList;
import java.util.List;
import org.vbar.dynamics.Trajectory;
import org.vbar.dynamics.TrajectoryEndException;
import org.vbar.orbit.Earth;
import org.vbar.orbit.State;

/**
 * The highest and lowest altitude over the next revolution of coasting, as flight reports give them.
 *
 * @param apogee infinite on an escape orbit
 */
public record Apsides(double apogee, double perigee) {
    private static final double STRIDE = 2 * Math.PI / 24;

    /** An apsis nearer to the start than this part of a revolution is the one at which the last burn was made. */
    private static final double JUST_PASSED = 0.002;

    /** Orbits whose altitude varies less than this have no apsides to wait for. */
    private static final double CIRCULAR = 0.01;

    /** A revolution longer than this leaves the region where the Earth's gravity rules. */
    private static final double LONGEST_PERIOD = 60 * 86_400.0;

    /** Where there is no next revolution, because of escape or re-entry, these are the two-body apsides. */
    public static Apsides of(Trajectory coast, double time) {
        State state = coast.at(time);
        if (!state.isBound() || state.period() > LONGEST_PERIOD) {
            return osculating(state);
        }
        try {
            double highest = state.altitude();
            double lowest = highest;
            double end = time + state.period();
            List<State> candidates = turningPoints(coast, time, end);
            candidates.add(coast.at(end));
            for (State candidate : candidates) {
                highest = Math.max(highest, candidate.altitude());
                lowest = Math.min(lowest, candidate.altitude());
            }
            return new Apsides(highest, lowest);
        } catch (TrajectoryEndException end) {
            return osculating(state);
        }
    }

    public static Apsides osculating(State state) {
        double perigee = state.momentum().getNormSq() / Earth.MU / (1 + state.eccentricity());
        double apogee = state.isBound() ? 2 * state.semiMajorAxis() - perigee : Double.POSITIVE_INFINITY;
        return new Apsides(apogee - Earth.RADIUS, perigee - Earth.RADIUS);
    }

    /** The time of the n-th apogee or perigee, or {@link Search#NEVER}. */
    static double passage(Trajectory vehicle, double from, boolean apogee, int count, double limit) {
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
        Apsides twoBody = osculating(state);
        if (twoBody.apogee - twoBody.perigee > 60_000) {
            // Far more than the Earth's flattening can add, so the altitude turns just twice a revolution.
            Search turns = new Search(vehicle, when -> vehicle.at(when).radialRate());
            return turns.nth(1, apogee ? Search.Sense.FALLING : Search.Sense.RISING, from, limit);
        }
        double sign = apogee ? 1 : -1;
        State best = null;
        double worst = sign * state.radius();
        for (State turn : turningPoints(vehicle, from, from + 1.01 * period)) {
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

    private static List<State> turningPoints(Trajectory vehicle, double from, double to) {
        List<State> turns = new ArrayList<>();
        State state = vehicle.at(from);
        double time = from;
        while (time < to) {
            double later = Math.min(to, time + STRIDE * Search.secondsPerRadian(state));
            State next = vehicle.at(later);
            if ((state.radialRate() > 0) != (next.radialRate() > 0)) {
                turns.add(vehicle.at(Search.root(when -> vehicle.at(when).radialRate(), time, later)));
            }
            state = next;
            time = later;
        }
        return turns;
    }
}
