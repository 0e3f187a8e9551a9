package org.vbar.study.planning;

import org.vbar.orbit.LocalVector;
import org.vbar.relative.RelativeState;
import org.vbar.scenario.Scenario;
import org.vbar.scenario.Vehicle;
import org.vbar.units.Words;

/**
 * What a plan is to achieve.
 *
 * @param arrival the mission elapsed time at which to be at the end point
 * @param end curvilinear
 * @param floor the lowest altitude that the plan may take the perigee to
 * @param budget the most that it may cost, in m/s
 * @param spacing the least time from the end of one burn to the start of the next
 */
public record PlanRequest(
        double arrival, Profile profile, RelativeState end, double floor, double budget, double spacing) {
    /** At rest 600 ft below the target. */
    public static final RelativeState USUAL_END =
            new RelativeState(new LocalVector(-600 * Figure.FOOT, 0, 0), LocalVector.ZERO);

    public static final double USUAL_SPACING = 120;

    /** The budget of a chaser whose propellant is not limited, in m/s. */
    private static final double USUAL_BUDGET = 1000;

    /** The floor, in the body's safe altitudes. */
    private static final double USUAL_FLOOR = 1.8;

    /** What is asked of a scenario's vehicles if nothing else is said. */
    public static PlanRequest usual(Scenario scenario, double arrival) {
        Vehicle chaser = scenario.chaser();
        double budget = chaser.engines().isEmpty() || Double.isInfinite(chaser.propellant())
                ? USUAL_BUDGET
                : chaser.engines().get(0).exhaustSpeed()
                        * Math.log(chaser.mass() / (chaser.mass() - chaser.propellant()));
        return new PlanRequest(
                arrival,
                Profile.SHUTTLE,
                USUAL_FLOOR * scenario.environment().body().safeAltitude(),
                budget);
    }

    public PlanRequest(double arrival, Profile profile, double floor, double budget) {
        this(arrival, profile, USUAL_END, floor, budget, USUAL_SPACING);
    }

    PlanRequest arrivingAt(double time) {
        return new PlanRequest(time, profile, end, floor, budget, spacing);
    }

    PlanRequest by(Profile other, double within) {
        return new PlanRequest(arrival, other, end, floor, within, spacing);
    }

    /** The end point in words. */
    String describeEnd() {
        if (end.equals(USUAL_END)) {
            return "at rest 600 ft below the target";
        }
        return (end.velocity().norm() == 0
                        ? "at rest"
                        : "moving at " + Words.speed(end.velocity().norm()))
                + (end.position().norm() == 0
                        ? " at the target"
                        : " " + Words.length(end.position().norm()) + " from the target");
    }
}
