package org.vbar.safety;

import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.vbar.propagation.Pair;

/**
 * The free flight after a burn fails, with no burn after it.
 *
 * @param step the burn's step, by its place in the plan
 * @param burn its place in that step, from zero
 * @param delivered the part of it that was made: 0 for a missed burn, and 1 for the flight's last burn made whole
 * @param end the end of the time looked at, or the re-entry if that is sooner
 * @param afterAbort whether it is the flight on which an abort leaves the chaser
 * @param margins the metres by which it keeps each rule that holds for it, from the outside in: the zones', and {@link Rule#PASSIVE} for the clearance
 * @param replay flies it again, for a picture
 */
public record Drift(
        int step,
        int burn,
        double delivered,
        double start,
        double end,
        boolean reenters,
        boolean afterAbort,
        CriticalPoint closest,
        Map<Rule, Double> margins,
        Supplier<Pair> replay) {
    /** The first rule that it breaks. */
    public Optional<Rule> breach() {
        return margins.entrySet().stream()
                .filter(margin -> margin.getValue() < 0)
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** The spelling in results. */
    public String failure() {
        if (delivered == 0) {
            return "missed";
        }
        return delivered < 1 ? "cut_short" : "none";
    }

    /** What befell the burn, in words. */
    String describe() {
        if (delivered == 0) {
            return "missed";
        }
        return delivered < 1 ? "cut short at " + Math.round(1000 * delivered) / 10.0 + " %" : "made whole";
    }

    /** The unsafe before the safe, and then the closer first. */
    public static int worseFirst(Drift one, Drift other) {
        int safety = Boolean.compare(one.breach().isEmpty(), other.breach().isEmpty());
        return safety != 0 ? safety : Double.compare(one.closest.range(), other.closest.range());
    }

    /** Whether a drift is safe, in a few words. */
    public String outcome() {
        return breach().map(rule -> "UNSAFE: " + (rule == Rule.PASSIVE ? "clearance" : rule.label()))
                .orElse(reenters() ? "clear, but re-enters" : "safe");
    }
}
