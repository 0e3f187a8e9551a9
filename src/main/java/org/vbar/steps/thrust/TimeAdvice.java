package org.vbar.steps.thrust;

import java.util.function.DoubleFunction;
import org.vbar.propagation.TrajectoryEndException;
import org.vbar.units.Words;

/** Looks for a time in which an engine that is too weak would do. */
final class TimeAdvice {
    /** The time is to work with thrust in hand, so that rounding it does not spoil it. */
    private static final double SHARE = 0.95;

    private static final double NEAR_ENOUGH = 0.02;
    private static final int MOST_TRIES = 10;
    /** The revolutions that all tries together may span, which keeps the answer to seconds. */
    private static final double MOST_TURNS = 2500;

    private TimeAdvice() {}

    /**
     * A sentence for the user.
     *
     * @param searches the transfer for each length of time
     * @param need the share of the thrust that the time which is too short would take
     */
    static String of(DoubleFunction<LapSearch> searches, double tooShort, double need) {
        double low = tooShort;
        double lowNeed = need;
        double high = Double.POSITIVE_INFINITY;
        double highNeed = 0;
        // The thrust needed falls as the time for a change of orbit, and as its square for a change of place.
        double power = 2;
        double turnsPerSecond = searches.apply(tooShort).turns() / tooShort;
        double turns = 0;
        for (int tries = 0;
                tries < MOST_TRIES && high > (1 + NEAR_ENOUGH) * low && highNeed < SHARE - NEAR_ENOUGH;
                tries++) {
            double factor = Math.pow(lowNeed / (SHARE - NEAR_ENOUGH / 2), 1 / power);
            double next = low
                    * (Double.isFinite(high)
                            ? Math.max(Math.pow(high / low, 0.1), Math.min(Math.pow(high / low, 0.9), factor))
                            : Double.isFinite(factor) ? Math.min(factor, 30) : 2);
            turns += turnsPerSecond * next;
            if (turns > MOST_TURNS || next > LowThrustIntercept.LONGEST) {
                if (Double.isFinite(high)) {
                    break;
                }
                return "Use a stronger engine, or allow much longer: roughly "
                        + Words.duration(low * Math.pow(lowNeed / SHARE, 1 / power));
            }
            double found;
            try {
                LapSearch search = searches.apply(next);
                ThrustSolution plan = search.best(search.coastingDefect(), search.turns() < 30 ? 4 : 1);
                found = plan.settled() && search.isClear(plan) ? plan.need() : Math.max(1.2, plan.need());
            } catch (TrajectoryEndException end) {
                return "Use a stronger engine, or start closer: with more time, " + end.getMessage();
            }
            double slope = Math.log(lowNeed / found) / Math.log(next / low);
            if (found <= SHARE) {
                high = next;
                highNeed = found;
            } else {
                low = next;
                lowNeed = found;
            }
            slope = Double.isFinite(high)
                    ? Math.log(lowNeed / highNeed) / Math.log(high / low)
                    : Math.max(1, Math.min(2, slope));
            power = Double.isFinite(slope) ? slope : 2;
        }
        return Double.isFinite(high)
                ? "Allow " + Words.duration(high) + ", or use a stronger engine"
                : "Nor would " + Words.duration(low) + " do: use a stronger engine, or start closer";
    }
}
