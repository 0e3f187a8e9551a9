package org.vbar.steps.thrust;

import org.vbar.propagation.Steering;
import org.vbar.propagation.Thrust;
import org.vbar.vehicle.RocketEngine;

/** How hard a continuous thrust pushes. */
public sealed interface Drive {
    /** The thrust, for an arc that begins with this mass. */
    Thrust thrust(RocketEngine engine, double mass, Steering steering);

    default double acceleration(RocketEngine engine, double mass) {
        return thrust(engine, mass, state -> state.velocity()).force() / mass;
    }

    /** A share of the engine's thrust. */
    record Throttle(double share) implements Drive {
        @Override
        public Thrust thrust(RocketEngine engine, double mass, Steering steering) {
            double force = share * engine.thrust();
            return new Thrust(force, force / engine.exhaustSpeed(), steering);
        }
    }

    /** A force that is not an engine's, such as a leak's. With an infinite exhaust speed it uses no mass. */
    record Force(double newtons, double exhaustSpeed) implements Drive {
        @Override
        public Thrust thrust(RocketEngine engine, double mass, Steering steering) {
            return new Thrust(newtons, newtons / exhaustSpeed, steering);
        }
    }

    /** A steady acceleration: the engine is throttled back as the mass falls. */
    record Acceleration(double value) implements Drive {
        @Override
        public Thrust thrust(RocketEngine engine, double mass, Steering steering) {
            double force = value * mass;
            return new Thrust(
                    force,
                    force / engine.exhaustSpeed(),
                    state -> steering.direction(state).scalarMultiply(state.mass() / mass));
        }
    }
}
