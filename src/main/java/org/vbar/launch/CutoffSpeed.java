package org.vbar.launch;

import java.util.function.DoubleFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.vbar.environment.Surfaces;
import org.vbar.orbit.State;
import org.vbar.propagation.Propagator;
import org.vbar.propagation.Trajectory;
import org.vbar.propagation.TrajectoryEndException;

/** Finds the speed at which the real coast, with flattening and drag, tops out at the apogee asked for. */
final class CutoffSpeed {
    /** An orbit that rises less, in safe altitudes, owes its highest point more to the field than to its speed. */
    private static final double LEAST_RISE = 0.25;

    private static final double TOLERANCE = 0.1;
    private static final int MOST_TRIES = 8;
    private static final int SAMPLES = 24;

    private CutoffSpeed() {}

    static State solve(Ascent ascent, DoubleFunction<State> withSpeed, Propagator propagator, Surfaces surfaces) {
        State state = withSpeed.apply(ascent.speed());
        if (ascent.energy() instanceof Ascent.Energy.Apogee apogee
                && apogee.altitude() - ascent.altitude()
                        >= LEAST_RISE * ascent.body().safeAltitude()) {
            double aim = apogee.altitude();
            for (int i = 0; i < MOST_TRIES; i++) {
                double miss = highest(propagator.coast(state, surfaces), state) - apogee.altitude();
                if (Math.abs(miss) < TOLERANCE) {
                    break;
                }
                aim -= miss;
                state = withSpeed.apply(ascent.speedFor(aim));
            }
        }
        return state;
    }

    private static double highest(Trajectory coast, State start) {
        double highest = start.altitude();
        State before = start;
        try {
            for (int i = 1; i <= SAMPLES; i++) {
                State after = coast.at(start.time() + start.period() * i / SAMPLES);
                if (before.radialRate() > 0 && after.radialRate() <= 0) {
                    double top = new BrentSolver(1e-3)
                            .solve(100, time -> coast.at(time).radialRate(), before.time(), after.time());
                    highest = Math.max(highest, coast.at(top).altitude());
                }
                before = after;
            }
            return highest;
        } catch (TrajectoryEndException fallsBack) {
            // An orbit whose perigee is in the atmosphere has been over the top by then.
            return highest;
        }
    }
}
