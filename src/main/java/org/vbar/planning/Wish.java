package org.vbar.planning;

/**
 * What a plan is to achieve.
 *
 * @param arrival mission elapsed time at which to be at rest 600 ft below the target
 * @param floor the lowest altitude that the plan may take the perigee to
 * @param budget the most that it may cost, in m/s
 */
public record Wish(double arrival, Profile profile, double floor, double budget) {
    Wish arrivingAt(double time) {
        return new Wish(time, profile, floor, budget);
    }
}
