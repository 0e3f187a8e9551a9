package org.vbar.safety;

import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.vbar.plan.Plan;

/** A scenario's safety rules. The zones are listed from the outside in. */
public record SafetyRules(List<Zone> zones, Optional<Corridor> corridor, Optional<Passive> passive) {
    /** The place in the plan of a step that never comes. */
    public static final int NEVER = Integer.MAX_VALUE;

    /**
     * The same rules for the steps of the same names in another plan.
     *
     * @throws IllegalArgumentException if a rule names a step that the new plan lacks
     */
    public SafetyRules forPlan(Plan old, Plan plan) {
        IntUnaryOperator place = step -> step == NEVER ? NEVER : plan.indexOf(old.nameOf(step));
        return new SafetyRules(
                zones.stream()
                        .map(zone -> new Zone(zone.rule(), zone.semiAxes(), place.applyAsInt(zone.entry())))
                        .toList(),
                corridor.map(cone -> new Corridor(
                        cone.apex(),
                        cone.axis(),
                        cone.halfAngle(),
                        cone.radius(),
                        cone.length(),
                        place.applyAsInt(cone.entry()))),
                passive.map(rule -> new Passive(
                        rule.duration(),
                        rule.worstCut(),
                        rule.cuts(),
                        rule.clearance(),
                        rule.until() == Passive.usualEnd(old)
                                ? Passive.usualEnd(plan)
                                : place.applyAsInt(rule.until()))));
    }
}
