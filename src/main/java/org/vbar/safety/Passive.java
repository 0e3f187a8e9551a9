package org.vbar.safety;

import java.util.List;
import java.util.stream.IntStream;
import org.vbar.plan.Plan;

/**
 * Which failed burns to look at, and what their drifts have to keep clear of besides the closed zones.
 *
 * @param duration of each drift
 * @param worstCut whether to search for the worst point at which a burn could be cut short
 * @param cuts further points, as parts of the burn
 * @param clearance the least range; zero for none
 * @param until the place in the plan of the first step whose burns are not looked at
 */
public record Passive(double duration, boolean worstCut, List<Double> cuts, double clearance, int until) {
    /** The burns of a docking are meant to end in contact, so they are not looked at. */
    public static int usualEnd(Plan plan) {
        return IntStream.range(0, plan.size())
                .filter(index -> plan.step(index).action().makesContact())
                .findFirst()
                .orElse(SafetyRules.NEVER);
    }

    Passive withUntil(int place) {
        return new Passive(duration, worstCut, cuts, clearance, place);
    }
}
