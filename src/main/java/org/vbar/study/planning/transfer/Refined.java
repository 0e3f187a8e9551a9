package org.vbar.study.planning.transfer;

/**
 * A sketch that no small change improves.
 *
 * @param merit its cost, and the price of what it misses and breaks
 * @param shortfall the worst miss or breach, as a part of the cost
 * @param multipliers of the misses, and then of the breaches
 */
@SuppressWarnings("ArrayRecordComponent")
record Refined(Sketch sketch, double merit, double shortfall, double[] multipliers) {
    private static final double FEASIBLE = 2e-3;

    boolean isFeasible() {
        return shortfall < FEASIBLE;
    }
}
