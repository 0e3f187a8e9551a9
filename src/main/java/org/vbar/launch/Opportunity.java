package org.vbar.launch;

import java.util.Optional;

/**
 * One pass of the pad through, or by, the target's plane. Times are mission elapsed times.
 *
 * @param geometry from the best liftoff
 * @param dogleg whether the pad never reaches the plane, so that this is its closest pass
 * @param window the liftoffs whose plane change in orbit is within the budget of the best one's
 * @param steeringWindow the same with no budget: what the ascent's steering allows
 * @param arrival the earliest, if the orbits differ enough to gain the phase at all
 */
public record Opportunity(
        AscentGeometry geometry, boolean dogleg, Span window, Span steeringWindow, Optional<Double> arrival) {
    /** From one liftoff time to another. */
    public record Span(double opens, double closes) {
        public double length() {
            return closes - opens;
        }
    }

    /** The spelling in results. */
    public String passKey() {
        return dogleg ? "closest" : geometry.pass().key();
    }
}
