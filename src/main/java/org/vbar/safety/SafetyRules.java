package org.vbar.safety;

import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.vbar.plan.Plan;

/** A scenario's safety rules. The zones are listed from the outside in. */
public record SafetyRules(List<Zone> zones, Optional<Corridor> corridor, Optional<Passive> passive) {
    /** The place in the plan of a step that never comes. */
    public static final int NEVER = Integer.MAX_VALUE;

    /** The same rules for another plan, in which the steps have other places. */
    public SafetyRules forPlan(Plan old, Plan plan, IntUnaryOperator places) {
        int usual = Passive.usualEnd(old);
        SafetyRules moved = new SafetyRules(zones, corridor, Optional.empty()).renumbered(places);
        return new SafetyRules(
                moved.zones,
                moved.corridor,
                passive.map(rule -> rule.withUntil(
                        rule.until() == usual
                                ? Passive.usualEnd(plan)
                                : keepingNever(places).applyAsInt(rule.until()))));
    }

    /** The same rules, with each step's place changed. */
    public SafetyRules renumbered(IntUnaryOperator places) {
        IntUnaryOperator place = keepingNever(places);
        return new SafetyRules(
                zones.stream()
                        .map(zone -> new Zone(
                                zone.rule(),
                                zone.semiAxes(),
                                place.applyAsInt(zone.entry()),
                                place.applyAsInt(zone.exit())))
                        .toList(),
                corridor.map(cone -> new Corridor(
                        cone.apex(),
                        cone.axis(),
                        cone.halfAngle(),
                        cone.radius(),
                        cone.length(),
                        place.applyAsInt(cone.entry()),
                        place.applyAsInt(cone.exit()))),
                passive.map(rule -> rule.withUntil(place.applyAsInt(rule.until()))));
    }

    /** The rules that the flight itself can break, as against the drifts that were not flown. */
    public List<Rule> inFlight() {
        return Stream.concat(zones.stream().map(Zone::rule), corridor.stream().map(cone -> Rule.CORRIDOR))
                .toList();
    }

    private static IntUnaryOperator keepingNever(IntUnaryOperator places) {
        return step -> step == NEVER ? NEVER : places.applyAsInt(step);
    }
}
