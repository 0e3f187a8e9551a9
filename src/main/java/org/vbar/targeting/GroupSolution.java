package org.vbar.targeting;

import java.util.List;
import org.hipparchus.linear.RealMatrix;
import org.jspecify.annotations.Nullable;

/** A group's solution, kept as the starting point for like problems. */
record GroupSolution(
        BurnGroup group, DraftBurns draft, @Nullable RealMatrix sensitivities) {
    /** The part of the sensitivities that another group needs, if they hold all of it. */
    @Nullable
    RealMatrix sensitivitiesFor(BurnGroup other) {
        int[] columns =
                other.unknowns().stream().mapToInt(group.unknowns()::indexOf).toArray();
        int[] rows = other.goals().stream().mapToInt(this::rowOf).toArray();
        if (sensitivities == null || lacks(columns) || lacks(rows)) {
            return null;
        }
        return sensitivities.getSubMatrix(rows, columns);
    }

    private int rowOf(BurnGroup.Goal goal) {
        List<BurnGroup.Goal> goals = group.goals();
        for (int row = 0; row < goals.size(); row++) {
            if (goals.get(row).member().id().equals(goal.member().id())
                    && goals.get(row).number() == goal.number()) {
                return row;
            }
        }
        return -1;
    }

    private static boolean lacks(int[] indices) {
        for (int index : indices) {
            if (index < 0) {
                return true;
            }
        }
        return false;
    }
}
