package org.vbar.propagation.orekit;

import java.util.Optional;
import org.hipparchus.util.FastMath;
import org.vbar.environment.Surfaces;
import org.vbar.environment.Surroundings;
import org.vbar.orbit.State;
import org.vbar.propagation.Thrust;

/**
 * Step lengths as a continuous function of the state. Error control alone would choose different steps for two nearly
 * equal flights, and their difference, which targeting and relative motion are made of, would carry the whole error.
 *
 * @param fineness divides every step
 * @param strideUntil before this time a coast's steps may be twice as long
 */
record StepRule(
        Surroundings surroundings, Surfaces surfaces, Optional<Thrust> thrust, double fineness, double strideUntil) {
    /** Radians of orbit in a step. */
    private static final double ARC = 0.15;

    /** Radians of the gravity field's shortest wave in a step. */
    private static final double WAVE = 2;

    /** The share of the mass, or of the orbital speed, that thrust may take or give in a step. */
    private static final double SHARE = 0.05;

    /** The last step before re-entry may reach down to here, where NRLMSISE-00 is still sound. */
    private static final double LOWEST = 50e3;

    /** Half the length of the step that carries a flight across midnight. */
    private static final double MIDNIGHT_GAP = 1e-3;

    /** The time at which the step from a state ends. */
    double end(State state, int direction) {
        double radius = state.radius();
        double speed = Math.max(state.speed(), Math.sqrt(state.body().mu() / radius));
        double stride =
                thrust.isPresent() ? 0 : Math.max(0, Math.min(1, (strideUntil - state.time()) * speed / radius));
        double arc = (1 + stride) * ARC / (1 + 0.5 * Math.min(1, state.eccentricity()));
        int degree = surroundings.environment().degree();
        if (degree > 0) {
            // A stride may take only an eighth more of a wave, or a large field would be stepped over.
            arc = Math.min(
                    arc,
                    (1 + stride / 8)
                            * WAVE
                            / degree
                            * FastMath.pow(radius / state.body().radius(), 2));
        }
        double step = arc * radius / speed;
        if (thrust.isPresent()) {
            Thrust engine = thrust.get();
            step = Math.min(step, engine.longestStep(state.time()));
            step = Math.min(step, SHARE * state.mass() / Math.max(engine.massFlow(), Math.abs(engine.force()) / speed));
        }
        if (surroundings.airOn(surfaces).isEmpty()) {
            return state.time() + direction * step / fineness;
        }
        step = Math.min(step, fallTime(state, direction));
        return stopAtMidnight(state.time(), direction * step / fineness, direction);
    }

    private static double fallTime(State state, int direction) {
        double height = Math.max(state.altitude() - LOWEST, 5e3);
        double sink = Math.max(0, -direction * state.radialRate());
        double radius = state.radius();
        double turn = state.angularRate();
        double pull = Math.max(0, state.body().mu() / (radius * radius) - turn * turn * radius);
        return 2 * height / (sink + Math.sqrt(sink * sink + 2 * pull * height));
    }

    /** NRLMSISE-00 counts whole days, so its density jumps at midnight; only a very short step may hold the jump. */
    private double stopAtMidnight(double time, double step, int direction) {
        double midnight = surroundings.midnight(time, direction > 0 ? 1 : 0);
        double left = direction * (midnight - time);
        if (left < 2 * MIDNIGHT_GAP) {
            return midnight + direction * MIDNIGHT_GAP;
        }
        return Math.abs(step) < left - MIDNIGHT_GAP ? time + step : midnight - direction * MIDNIGHT_GAP;
    }
}
