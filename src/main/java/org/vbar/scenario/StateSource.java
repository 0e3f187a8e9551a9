package org.vbar.scenario;

import java.util.List;
import java.util.Optional;
import org.hipparchus.linear.RealMatrix;
import org.jspecify.annotations.Nullable;
import org.vbar.environment.Surfaces;
import org.vbar.environment.UsedFile;
import org.vbar.propagation.Propagator;
import org.vbar.propagation.Trajectory;

/** How a vehicle's orbit is given. Safe to share between threads. */
@FunctionalInterface
public interface StateSource {
    String NO_UNCERTAINTY = "this vehicle's state does not come from an OPM with a covariance";

    /**
     * The vehicle's free flight.
     *
     * @param target the target's flight when the vehicle is the chaser
     */
    Trajectory trajectory(Propagator propagator, Surfaces surfaces, double mass, @Nullable Trajectory target);

    /** How well the state is known, where its file says so. */
    default Optional<Uncertainty> uncertainty() {
        return Optional.empty();
    }

    /** Whether the flight is read from a table, so that no change of state or of drag can alter it. */
    default boolean followsEphemeris() {
        return false;
    }

    /** The times, in order, at which the flight is not smooth: the burns in a followed ephemeris. */
    default List<Double> joints() {
        return List.of();
    }

    /**
     * A covariance of position and velocity in EME2000 and SI units. It may be singular.
     *
     * @param time the mission elapsed time of the state that it belongs to
     */
    record Uncertainty(double time, RealMatrix covariance) {}

    /** Why there is no {@link #uncertainty()}. */
    default String whyNoUncertainty() {
        return NO_UNCERTAINTY;
    }

    /** The file that it came from, if any, and what was taken from it. */
    default Optional<UsedFile> origin(String role) {
        return Optional.empty();
    }
}
