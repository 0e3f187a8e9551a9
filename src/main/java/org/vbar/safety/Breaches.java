package org.vbar.safety;

import org.vbar.propagation.Pair;
import org.vbar.propagation.Search;

/** Finds when a flight first breaks a rule, as it is flown. */
public record Breaches(SafetyRules rules, Stage stage) {
    /** How far the flight has come, by the steps' places. */
    public interface Stage {
        boolean hasBegun(int place);

        boolean hasEnded(int place);

        boolean isAborting();
    }

    /** Within a smooth piece of the flight; {@link Search#NEVER} if the rule is kept, or does not hold at present. */
    public double first(Rule rule, Pair pair, double from, double to) {
        if (rule == Rule.CORRIDOR) {
            Corridor corridor = rules.corridor().orElseThrow();
            if (!stage.hasBegun(corridor.entry()) || stage.hasBegun(corridor.exit()) || stage.isAborting()) {
                return Search.NEVER;
            }
            CorridorWatch watch = new CorridorWatch(corridor);
            watch.accept(pair, from, to);
            return watch.breach();
        }
        Zone zone = rules.zones().stream()
                .filter(one -> one.rule() == rule)
                .findFirst()
                .orElseThrow();
        boolean open = stage.hasBegun(zone.entry()) && !stage.hasEnded(zone.exit());
        return open
                ? Search.NEVER
                : new Closest(zone.semiAxes()).within(0).scan(pair, from, to).entry();
    }
}
