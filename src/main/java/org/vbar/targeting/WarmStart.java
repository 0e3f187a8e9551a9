package org.vbar.targeting;

import java.util.Map;
import org.vbar.plan.BurnId;

/** The solutions of one flight, from which other flights of the same plan start. Safe to share between threads. */
public final class WarmStart {
    public static final WarmStart EMPTY = new WarmStart(Map.of());

    private final Map<BurnId, GroupSolution> solutions;

    WarmStart(Map<BurnId, GroupSolution> solutions) {
        this.solutions = Map.copyOf(solutions);
    }

    Map<BurnId, GroupSolution> solutions() {
        return solutions;
    }
}
