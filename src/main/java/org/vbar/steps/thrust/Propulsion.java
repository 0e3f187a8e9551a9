package org.vbar.steps.thrust;

import java.util.Optional;
import java.util.function.DoubleFunction;
import org.vbar.environment.Sunlight;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.propagation.Thrust;
import org.vbar.vehicle.RocketEngine;

/**
 * What the chaser has to thrust with, from a state on.
 *
 * @param sunlight present if the thrust is off in the shadow
 */
record Propulsion(Drive drive, RocketEngine engine, double mass, Optional<Sunlight> sunlight) {
    /** No plan counts on being lighter than this share of the present mass. */
    private static final double LIGHTEST = 0.1;

    /** The greatest acceleration, once a velocity change has been spent. */
    double limit(double spent) {
        Thrust full = drive.thrust(engine, mass, State::velocity);
        return drive.acceleration(engine, mass * Math.max(LIGHTEST, Math.exp(-spent * full.massFlow() / full.force())));
    }

    /** An acceleration in the chaser's axes by time, cut to the limit, for an arc that begins with a state. */
    Thrust thrust(State start, double until, DoubleFunction<LocalVector> acceleration) {
        Thrust full = drive.thrust(engine, start.mass(), State::velocity);
        return new Thrust(
                full.force(),
                full.massFlow(),
                state -> {
                    LocalVector wanted = acceleration.apply(state.time());
                    double cut = Math.min(1, drive.acceleration(engine, state.mass()) / wanted.norm());
                    return state.frame().toInertial(wanted.times(cut * state.mass() / full.force()));
                },
                until);
    }
}
