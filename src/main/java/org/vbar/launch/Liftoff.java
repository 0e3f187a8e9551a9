package org.vbar.launch;

import java.util.Optional;

/**
 * One moment to launch at, as a flight with that epoch would find it.
 *
 * @param arrival the earliest, as a mission elapsed time, if the orbits differ enough to gain the phase at all
 * @param quickestGain the phase angle from which the arrival would be soonest
 */
public record Liftoff(AscentGeometry geometry, Optional<Double> arrival, double quickestGain) {
    public double time() {
        return geometry.liftoff();
    }

    /** From liftoff to the earliest arrival; infinite if there is none. */
    public double flightTime() {
        return arrival.orElse(Double.POSITIVE_INFINITY) - time();
    }
}
