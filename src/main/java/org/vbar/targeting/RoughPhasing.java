package org.vbar.targeting;

import org.hipparchus.linear.ArrayRealVector;
import org.vbar.orbit.Axis;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.NoSolutionException;
import org.vbar.plan.AimQuantity;
import org.vbar.plan.BurnId;

/**
 * Closes most of a group's phase angle with its phasing burn alone. While the chaser is thousands of kilometres from
 * its aim, the other misses are measured at the wrong place in the orbit, and a Newton step on all of them goes astray.
 */
final class RoughPhasing {
    /** In metres of downrange: near enough for the other aims to be linear. */
    private static final double NEAR = 50e3;

    private RoughPhasing() {}

    /** The draft with its first phasing burn roughly right; as it was if that burn alone cannot do it. */
    static DraftBurns of(BurnRequest request, BurnGroup group, DraftBurns draft) {
        for (int index = 0; index < group.goals().size(); index++) {
            BurnGroup.Goal goal = group.goals().get(index);
            if (goal.aim().isOn(AimQuantity.Position.DOWNRANGE)
                    && goal.member().burn().freeAxes().contains(Axis.ALONG)) {
                return close(request, group, draft, index);
            }
        }
        return draft;
    }

    private static DraftBurns close(BurnRequest request, BurnGroup group, DraftBurns draft, int goal) {
        BurnId id = group.goals().get(goal).member().id();
        LocalVector guess = draft.burn(id);
        Corrector corrector = new Corrector(along -> {
            Rehearsal.Outcome outcome = Rehearsal.of(
                            request, group, draft.withBurn(id, guess.with(Axis.ALONG, along.getEntry(0))))
                    .outcomes()
                    .get(goal);
            return new Corrector.Misses(
                    new ArrayRealVector(1, outcome.miss() * outcome.scale()),
                    new ArrayRealVector(1, NEAR * outcome.scale()));
        });
        try {
            double along = corrector
                    .solve(new ArrayRealVector(1, guess.along()), null, 0)
                    .components()
                    .getEntry(0);
            return draft.withBurn(id, guess.with(Axis.ALONG, along));
        } catch (NoSolutionException e) {
            return draft;
        }
    }
}
