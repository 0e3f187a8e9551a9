package org.vbar.mission;

import org.jspecify.annotations.Nullable;
import org.vbar.dynamics.Trajectory;
import org.vbar.guidance.BurnId;
import org.vbar.guidance.Outlook;
import org.vbar.guidance.Path;
import org.vbar.guidance.Plan;
import org.vbar.guidance.Setting;
import org.vbar.guidance.Timetable;
import org.vbar.navigation.Navigator;
import org.vbar.orbit.State;

/**
 * Makes guidance's outlook from the navigator's estimates and the nominal forces. Where these equal the truth, the true
 * trajectory is the believed one too, and is not integrated twice.
 */
final class Belief {
    private final Setting setting;
    private final Plan plan;
    private final World world;
    private final Truth truth;
    private @Nullable Path history;
    private boolean exact = true;

    Belief(Setting setting, Plan plan, World world, Truth truth) {
        this.setting = setting;
        this.plan = plan;
        this.world = world;
        this.truth = truth;
    }

    Outlook outlook(double now, BurnId burn, Timetable timetable) {
        State chaser = truth.chaser().at(now);
        State target = truth.target().at(now);
        Navigator.Estimate estimate = world.navigator().estimate(burn, chaser, target);
        boolean chaserKnown =
                estimate.chaser().equals(chaser) && setting.chaser().equals(world.chaserBody());
        boolean targetKnown =
                estimate.target().equals(target) && setting.target().equals(world.targetBody());
        exact = chaserKnown && targetKnown;
        Path path;
        if (chaserKnown) {
            path = truth.chaser().snapshot();
        } else {
            // Triggers that count from an earlier step need the path that the chaser believed it was on.
            Trajectory coast = setting.dynamics().coast(estimate.chaser(), setting.chaser());
            path = history == null ? Path.of(coast) : history.then(now, coast);
        }
        history = path;
        Trajectory targetPath =
                targetKnown ? truth.target() : setting.dynamics().coast(estimate.target(), setting.target());
        return new Outlook(setting, plan, timetable, path, targetPath);
    }

    /** Whether the last outlook was the truth, so that a later one could add nothing. */
    boolean isExact() {
        return exact;
    }
}
