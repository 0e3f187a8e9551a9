package org.vbar.steps.orbit;

import org.vbar.orbit.Conic;
import org.vbar.orbit.NoSolutionException;
import org.vbar.orbit.State;
import org.vbar.plan.Encounter;
import org.vbar.propagation.Search;
import org.vbar.propagation.Trajectory;

/** Counts revolutions from the point of a burn, which a finite burn has left behind by its cutoff. */
final class Turns {
    private Turns() {}

    static double after(Encounter cutoff, double turns) {
        return after(cutoff.burn(), cutoff.chaserPath(), cutoff.time(), turns);
    }

    /** When the chaser will have gone so many turns from the burn. */
    static double after(State burn, Trajectory chaser, double cutoff, double turns) {
        State state = chaser.at(cutoff);
        double gone = Conic.angle(burn.position(), state.position(), state.momentum());
        double limit = cutoff + 2 * (turns + 1) * state.period();
        double time = Search.sweep(chaser, cutoff, 2 * Math.PI * turns - gone, limit);
        if (time == Search.NEVER) {
            throw new NoSolutionException(
                    "no solution: the chaser escapes before it comes round. Burn nearer to perigee, or aim lower");
        }
        return time;
    }
}
