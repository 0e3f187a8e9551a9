package org.vbar.simulation;

import org.jspecify.annotations.Nullable;
import org.vbar.navigation.Navigator;
import org.vbar.orbit.State;
import org.vbar.plan.Belief;
import org.vbar.plan.BurnId;
import org.vbar.plan.GuidanceModel;
import org.vbar.plan.Plan;
import org.vbar.plan.Timetable;
import org.vbar.propagation.JoinedTrajectory;
import org.vbar.propagation.Trajectory;

/**
 * Makes guidance's outlook from the navigator's estimates and the nominal forces. Where these equal the truth, the true
 * trajectory is the believed one too, and is not integrated twice.
 */
final class BeliefTracker {
    private final GuidanceModel model;
    private final Plan plan;
    private final World world;
    private final Truth truth;
    private @Nullable JoinedTrajectory history;
    private boolean exact = true;

    BeliefTracker(GuidanceModel model, Plan plan, World world, Truth truth) {
        this.model = model;
        this.plan = plan;
        this.world = world;
        this.truth = truth;
    }

    Belief belief(double now, BurnId burn, Timetable timetable) {
        State chaser = truth.chaser().at(now);
        State target = truth.target().at(now);
        Navigator.Estimate estimate = world.navigator().estimate(burn, chaser, target);
        boolean chaserKnown = estimate.chaser().equals(chaser) && model.chaser().equals(world.chaserSurfaces());
        boolean targetKnown = estimate.target().equals(target) && model.target().equals(world.targetSurfaces());
        exact = chaserKnown && targetKnown;
        JoinedTrajectory path;
        if (chaserKnown) {
            path = truth.chaser().snapshot();
        } else {
            // Triggers that count from an earlier step need the path that the chaser believed it was on.
            Trajectory coast = model.propagator().coast(estimate.chaser(), model.chaser());
            path = history == null ? JoinedTrajectory.of(coast) : history.then(now, coast);
        }
        history = path;
        Trajectory targetPath =
                targetKnown ? truth.target() : model.propagator().coast(estimate.target(), model.target());
        return new Belief(model, plan, timetable, path, targetPath);
    }

    /** Whether the last outlook was the truth, so that a later one could add nothing. */
    boolean isExact() {
        return exact;
    }
}
