package org.vbar.targeting;

import org.vbar.plan.Aim;
import org.vbar.plan.Encounter;

/** Puts into words why the corrector could not meet the aims of a group. */
final class Explanation {
    private Explanation() {}

    static String of(Corrector.Failure failure, BurnGroup group, Rehearsal.Result result) {
        BurnGroup.Goal goal = group.goals().get(failure.aim);
        Rehearsal.Outcome outcome = result.outcomes().get(failure.aim);
        double miss = failure.miss / outcome.scale();
        Aim aim = goal.aim();
        if (failure.noEffect && group.members().size() == 1) {
            Encounter encounter = outcome.encounter();
            return goal.member()
                    .burn()
                    .explainNoEffect(
                            aim, miss, encounter.time() - encounter.burn().time());
        }
        String burns = group.names();
        if (failure.noEffect) {
            return "no solution: %s have more aims than freedom at these times, and %s stays %s off. Move a burn or drop an aim"
                    .formatted(burns, aim.describe(), aim.format(miss));
        }
        String obstacle = String.valueOf(failure.getMessage());
        return "no solution%s: %s is still %s off%s"
                .formatted(
                        group.members().size() == 1 ? "" : " for " + burns + " together",
                        aim.describe(),
                        aim.format(miss),
                        obstacle.isEmpty()
                                ? ", and no burn comes closer. Change the aim or the time"
                                : ", and with a burn that would come closer " + obstacle);
    }
}
