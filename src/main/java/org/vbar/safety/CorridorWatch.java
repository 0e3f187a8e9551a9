package org.vbar.safety;

import org.vbar.orbit.LocalVector;
import org.vbar.propagation.Pair;
import org.vbar.propagation.Search;
import org.vbar.relative.RelativeState;

/** Follows a flight past a corridor, in steps too short to reach its wall unseen. */
final class CorridorWatch implements JudgedFlight.Piece {
    /** Radians of orbit. */
    private static final double STRIDE = 2 * Math.PI / 24;

    /** Along the wall, the steps are no shorter than this. */
    private static final double FINEST = 0.02;

    /** Metres a second squared: more than proximity thrusters or the tide give. */
    private static final double ACCELERATION = 0.01;

    private final Corridor corridor;
    private double breach = Search.NEVER;
    private double worst = Double.NEGATIVE_INFINITY;
    private double worstTime = Search.NEVER;

    CorridorWatch(Corridor corridor) {
        this.corridor = corridor;
    }

    /** When the chaser was first near the target and outside, or {@link Search#NEVER}. */
    double breach() {
        return breach;
    }

    /** The farthest outside the wall that it was seen while near the target; negative if always inside. */
    double worst() {
        return worst;
    }

    /** {@link Search#NEVER} if it never came near. */
    double worstTime() {
        return worstTime;
    }

    @Override
    public void accept(Pair pair, double from, double to) {
        double earlier = from;
        double time = from;
        while (true) {
            RelativeState state = pair.straight(time);
            double excess = excess(state.position());
            if (excess > 0 && breach == Search.NEVER) {
                breach = Search.root(when -> excess(pair.straight(when).position()), earlier, time);
            }
            if (state.position().norm() <= corridor.length() && corridor.outside(state.position()) > worst) {
                worst = corridor.outside(state.position());
                worstTime = time;
            }
            if (time >= to) {
                return;
            }
            // Once it is outside, the steps only have to show how far.
            double room = Math.max(FINEST, excess > 0 ? excess / 10 : -excess);
            double safe = room / (state.velocity().norm() + Math.sqrt(ACCELERATION * room));
            earlier = time;
            time = Math.min(
                    to,
                    time
                            + Math.min(
                                    safe,
                                    STRIDE
                                            * Search.secondsPerRadian(
                                                    pair.target().at(time))));
        }
    }

    /** Positive where the rule is broken. It changes no faster than the chaser moves. */
    private double excess(LocalVector position) {
        return Math.min(corridor.outside(position), corridor.length() - position.norm());
    }
}
