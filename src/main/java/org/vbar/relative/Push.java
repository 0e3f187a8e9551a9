package org.vbar.relative;

import java.util.function.DoubleFunction;
import org.vbar.orbit.LocalVector;

/** What an engine does during a leg, in the chaser's own frame. Times are seconds from the start of the leg. */
public sealed interface Push {
    double start();

    double end();

    /** An impulse, in the frame that the chaser has before it; a prediction for its very time is that after it. */
    record Kick(double start, LocalVector dv) implements Push {
        @Override
        public double end() {
            return start;
        }
    }

    /** Thrust whose acceleration is smooth from the start to the end, both included. */
    record Arc(double start, double end, DoubleFunction<LocalVector> acceleration) implements Push {}
}
