package org.vbar.dispersion;

import org.vbar.orbit.LocalVector;
import org.vbar.plan.BurnId;
import org.vbar.propagation.Thrust;
import org.vbar.vehicle.RocketEngine;

/** Stands between guidance's orders and the truth during one flight. By default it does just as it is told. */
public interface Actuator {
    Actuator PERFECT = new Actuator() {};

    /** The velocity change that an order really gives, in the chaser's axes. */
    default LocalVector deliver(BurnId burn, LocalVector ordered) {
        return ordered;
    }

    /** How an engine really performs. */
    default RocketEngine actual(RocketEngine rated) {
        return rated;
    }

    /** What an order for continuous thrust really gives. */
    default Thrust actual(BurnId burn, RocketEngine engine, Thrust ordered) {
        return ordered;
    }

    /** The sum of the sizes of the trims so far, in m/s. */
    default double trimmed() {
        return 0;
    }
}
