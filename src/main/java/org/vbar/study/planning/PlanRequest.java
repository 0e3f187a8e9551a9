package org.vbar.study.planning;

/**
 * What a plan is to achieve.
 *
 * @param arrival mission elapsed time at which to be at rest 600 ft below the target
 * @param floor the lowest altitude that the plan may take the perigee to
 * @param budget the most that it may cost, in m/s
 */
public record PlanRequest(double arrival, Profile profile, double floor, double budget) {
    PlanRequest arrivingAt(double time) {
        return new PlanRequest(time, profile, floor, budget);
    }
}
