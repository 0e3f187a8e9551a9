package org.vbar.safety;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.vbar.plan.Plan;

/**
 * How a flight fared against the safety rules.
 *
 * @param closest the flight's own closest approach
 * @param verdicts one for each rule that the scenario has
 * @param drifts in the order of their burns
 * @param steps the names of those that were flown, by which verdicts and drifts number them
 */
public record Assessment(
        SafetyRules rules, CriticalPoint closest, List<RuleVerdict> verdicts, List<Drift> drifts, List<String> steps) {

    /** The rules number the steps in the order flown. */
    public static Assessment of(SafetyRules rules, JudgedFlight flown, Drifter drifter) {
        Judge judge = new Judge(flown);
        List<RuleVerdict> verdicts = new ArrayList<>();
        rules.zones().forEach(zone -> verdicts.add(judge.zone(zone)));
        rules.corridor().ifPresent(corridor -> verdicts.add(judge.corridor(corridor)));
        List<Drift> drifts = rules.passive()
                .map(passive -> Drifts.of(rules.zones(), passive, flown, drifter))
                .orElse(List.of());
        rules.passive().ifPresent(passive -> verdicts.add(judge.passive(passive, drifts)));
        return new Assessment(
                rules,
                judge.closest(),
                List.copyOf(verdicts),
                drifts,
                flown.steps().stream().map(JudgedFlight.Step::name).toList());
    }

    public String nameOf(int step) {
        return step < 0 ? Plan.START : steps.get(step);
    }

    /** The first rule that the flight itself broke, or else passive safety if that is broken. */
    public Optional<RuleVerdict> violation() {
        return verdicts.stream()
                .filter(RuleVerdict::broken)
                .min(Comparator.comparing((RuleVerdict verdict) -> verdict.rule() == Rule.PASSIVE)
                        .thenComparingDouble(
                                verdict -> verdict.pass().orElseThrow().time()));
    }

    /** What befell a drift's burn, and which of its step's burns that was if there are several. */
    public String describe(Drift drift) {
        boolean several = drifts.stream().anyMatch(other -> other.step() == drift.step() && other.burn() > 0);
        return drift.afterAbort()
                ? "the abort flown"
                : (several ? "burn " + (drift.burn() + 1) + " " : "") + drift.describe();
    }

    /** The worst drift of each step that has any, in the plan's order. */
    public List<Drift> worstByStep() {
        Map<Integer, Drift> worst = new TreeMap<>();
        for (Drift drift : drifts) {
            worst.merge(drift.step(), drift, (one, other) -> Drift.worseFirst(one, other) <= 0 ? one : other);
        }
        return List.copyOf(worst.values());
    }
}
