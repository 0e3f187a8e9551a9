package org.vbar.study.planning;

import java.util.Comparator;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.Supplier;
import org.vbar.orbit.LocalVector;
import org.vbar.scenario.Scenario;
import org.vbar.simulation.FlightLog;

/**
 * A plan that has been flown, and arrives. Its flight may have broken a safety rule.
 *
 * @param successors for each old step that a safety rule names, the new step that takes its place, if one does
 * @param primer by time, along the part that the core has optimized; empty if there is none
 */
record Draft(
        WrittenPlan written,
        Scenario scenario,
        FlightLog log,
        Map<String, String> successors,
        Supplier<SortedMap<Double, LocalVector>> primer) {
    /** The safe ones, and of those the cheapest. */
    static final Comparator<Draft> BEST_FIRST =
            Comparator.comparing((Draft draft) -> !draft.isSafe()).thenComparingDouble(Draft::cost);

    Draft withPrimer(Supplier<SortedMap<Double, LocalVector>> other) {
        return new Draft(written, scenario, log, successors, other);
    }

    boolean isSafe() {
        return log.failure().isEmpty();
    }

    double cost() {
        return log.totalDv();
    }
}
