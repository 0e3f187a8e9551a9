package org.vbar.study.planning;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vbar.orbit.LocalVector;
import org.vbar.plan.Plan;
import org.vbar.propagation.Search;
import org.vbar.relative.Axes;
import org.vbar.relative.RelativeState;
import org.vbar.safety.Corridor;
import org.vbar.safety.SafetyRules;
import org.vbar.safety.Zone;
import org.vbar.scenario.Scenario;
import org.vbar.simulation.FlightLog;
import org.vbar.simulation.FlownStep;

/**
 * Carries a scenario's safety rules over to a new plan. A zone that a step of the old plan opened is opened by the new burn that
 * aims into it; one that was never to open stays closed.
 */
final class Openings {
    /** A flight that comes within this many times a zone's size counts as aimed into it, since a real one errs. */
    private static final double ALLOWANCE = 1.5;

    /** A burn under this part of the plan's cost is a trim. */
    private static final double TRIM = 1e-3;

    private final Scenario old;
    private final FlightLog log;
    private final int first;
    private final Map<String, String> successors = new HashMap<>();

    Openings(Scenario old, Origin origin, FlightLog log) {
        this.old = old;
        this.log = log;
        this.first = origin.kept().size();
        origin.kept().forEach(step -> successors.put(step.name(), step.name()));
        old.safety().ifPresent(rules -> {
            rules.zones().forEach(zone -> open(zone.entry(), zone.semiAxes()));
            rules.corridor()
                    .ifPresent(
                            cone -> open(cone.entry(), new LocalVector(cone.length(), cone.length(), cone.length())));
        });
    }

    /** The rules for a last leg alone, on which all that is to open has opened. */
    static Optional<SafetyRules> allOpen(Scenario old) {
        return old.safety().map(rules -> {
            Set<Integer> entries = Stream.concat(
                            rules.zones().stream().map(Zone::entry),
                            rules.corridor().stream().map(Corridor::entry))
                    .collect(Collectors.toSet());
            return rules.renumbered(place -> place < 0 || entries.contains(place) ? -1 : SafetyRules.NEVER);
        });
    }

    Map<String, String> successors() {
        return Map.copyOf(successors);
    }

    Optional<SafetyRules> rulesFor(Plan plan) {
        return old.safety()
                .map(rules -> rules.renumbered(place -> place < 0
                        ? place
                        : Optional.ofNullable(successors.get(old.places().nameOf(place)))
                                .map(plan::indexOf)
                                .orElse(SafetyRules.NEVER)));
    }

    private void open(int entry, LocalVector size) {
        if (entry < 0 || entry == SafetyRules.NEVER) {
            return;
        }
        double time = entering(size.times(ALLOWANCE));
        List<FlownStep> steps = log.steps().subList(first, log.steps().size());
        FlownStep opener = steps.stream()
                .filter(step -> step.begin() <= time && step.dv() > TRIM * log.totalDv())
                .reduce((earlier, later) -> later)
                .orElse(steps.get(0));
        successors.putIfAbsent(old.places().nameOf(entry), opener.step().name());
    }

    /** When the new steps first take the chaser inside an ellipsoid; the end if they never do. */
    private double entering(LocalVector size) {
        double least = Math.min(size.radial(), Math.min(size.along(), size.cross()));
        double time = log.steps().get(first).begin();
        while (time < log.end()) {
            RelativeState state =
                    Axes.STRAIGHT.relative(log.target().at(time), log.chaser().at(time));
            LocalVector at = state.position();
            double out = at.over(size).norm() - 1;
            if (out < 0) {
                return time;
            }
            time += Math.max(
                    0.5,
                    Math.min(
                            Search.secondsPerRadian(log.target().at(time)) / 8,
                            out * least / state.velocity().norm() / 2));
        }
        return log.end();
    }
}
