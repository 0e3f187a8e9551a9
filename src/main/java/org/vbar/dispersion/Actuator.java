package org.vbar.dispersion;

import org.vbar.dynamics.Thrust;
import org.vbar.guidance.BurnId;
import org.vbar.guidance.Engine;
import org.vbar.orbit.LocalVector;

/** Stands between guidance's orders and the truth during one flight. By default it does just as it is told. */
public interface Actuator {
    Actuator PERFECT = new Actuator() {};

    /** The velocity change that an order really gives, in the chaser's axes. */
    default LocalVector deliver(BurnId burn, LocalVector ordered) {
        return ordered;
    }

    /** How an engine really performs. */
    default Engine actual(Engine rated) {
        return rated;
    }

    /** What an order for continuous thrust really gives. */
    default Thrust actual(BurnId burn, Thrust ordered) {
        return ordered;
    }
}
