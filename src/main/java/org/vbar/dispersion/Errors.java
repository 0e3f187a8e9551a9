package org.vbar.dispersion;

import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.plan.BurnId;
import org.vbar.propagation.Thrust;

/** What the errors of one flight come to: drawn at random for a sample, or chosen by linear covariance. */
public interface Errors {
    String CHASER = "chaser";
    String TARGET = "target";

    /** In seconds. */
    double launchDelay();

    /**
     * One plus the error of a source that scales a property.
     *
     * @param part the vehicle or the engine; empty for a source that is the same for the whole flight
     */
    double factor(Source source, String part);

    /** A vehicle's state with its initial error, which is of {@link Source#INITIAL_STATE} or {@link Source#TARGET_STATE}. */
    State initial(Source source, StateError error, State state);

    /** The chaser with an error of absolute navigation. It stands for that of the relative state, which guidance works on. */
    State navigate(BurnId burn, State chaser, State target);

    /** The velocity change that an order gives, in the chaser's axes. */
    LocalVector execute(BurnId burn, LocalVector ordered);

    /** Continuous thrust with its errors of size and direction. */
    Thrust execute(BurnId burn, Thrust ordered);

    /** The sum of the sizes of the trims so far, in m/s. */
    default double trimmed() {
        return 0;
    }

    /** A property of a vehicle or an engine, with the error of every source that scales it. */
    default double scale(double nominal, Source.Property property, String part) {
        double value = nominal;
        for (Source source : Source.values()) {
            if (source.scales(property)) {
                value *= factor(source, source.scope() == Source.Scope.FLIGHT ? "" : part);
            }
        }
        return value;
    }
}
