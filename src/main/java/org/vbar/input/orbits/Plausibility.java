package org.vbar.input.orbits;

import java.util.Locale;
import java.util.Optional;
import org.vbar.orbit.State;

/** Whether a given state can be that of a vehicle near its central body. Most that cannot are a slip of units. */
public final class Plausibility {
    /** About the Earth's Hill sphere, which holds the Moon's too. */
    private static final double FARTHEST = 1.5e9;

    private static final double FASTEST = 1e5;

    private Plausibility() {}

    /** What is wrong with it, as the end of a sentence whose subject is the state. */
    public static Optional<String> objection(State state) {
        if (!Double.isFinite(state.radius() + state.speed())) {
            return Optional.of("is not a finite position and velocity");
        }
        if (state.radius() < state.body().radius()) {
            return Optional.of("is inside " + state.body().label() + ", " + kilo(state.radius())
                    + " km from its centre (the surface is at " + state.body().radius() / 1000 + " km)");
        }
        if (state.radius() > FARTHEST) {
            return Optional.of("is " + kilo(state.radius()) + " km from "
                    + state.body().label() + ", beyond the limit of 1500000 km. Check the units");
        }
        if (state.speed() > FASTEST) {
            return Optional.of(
                    "has a speed of " + kilo(state.speed()) + " km/s, beyond the limit of 100 km/s. Check the units");
        }
        if (state.momentum().getNorm() < state.radius()) {
            return Optional.of("has no horizontal speed, and so no orbital plane");
        }
        return Optional.empty();
    }

    private static String kilo(double value) {
        return String.format(Locale.ROOT, "%.1f", value / 1e3);
    }
}
