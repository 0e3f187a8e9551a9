package org.vbar.targeting;

import java.util.Map;
import org.vbar.plan.BurnId;

/** The solutions of one flight, from which other flights of the same plan start. Safe to share between threads. */
public final class WarmStart {
    public static final WarmStart EMPTY = new WarmStart(Map.of());

    private final Map<BurnId, GroupSolution> solutions;
    private final boolean own;

    WarmStart(Map<BurnId, GroupSolution> solutions) {
        this(solutions, false);
    }

    private WarmStart(Map<BurnId, GroupSolution> solutions, boolean own) {
        this.solutions = Map.copyOf(solutions);
        this.own = own;
    }

    /** For a flight with the very same errors, which these solutions fit better than its own forecasts do. */
    public WarmStart asOwn() {
        return new WarmStart(solutions, true);
    }

    boolean isOwn() {
        return own;
    }

    Map<BurnId, GroupSolution> solutions() {
        return solutions;
    }
}
