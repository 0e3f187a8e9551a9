package org.vbar.propagation;

import java.util.ArrayList;
import java.util.List;
import org.vbar.orbit.State;

/**
 * The highest and lowest altitude over the next revolution of coasting, as flight reports give them.
 *
 * @param apogee infinite on an escape orbit
 */
public record Apsides(double apogee, double perigee) {
    private static final double STRIDE = 2 * Math.PI / 24;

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
        double perigee = state.momentum().getNormSq() / state.body().mu() / (1 + state.eccentricity());
        double apogee = state.isBound() ? 2 * state.semiMajorAxis() - perigee : Double.POSITIVE_INFINITY;
        return new Apsides(
                apogee - state.body().radius(), perigee - state.body().radius());
    }

    /** Where the altitude turns between two times. */
    public static List<State> turningPoints(Trajectory vehicle, double from, double to) {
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
