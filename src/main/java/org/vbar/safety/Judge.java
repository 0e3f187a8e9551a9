package org.vbar.safety;

import java.util.List;
import java.util.Optional;
import org.vbar.plan.Plan;
import org.vbar.propagation.Pair;
import org.vbar.propagation.Search;
import org.vbar.units.Words;

/** Gives each rule's verdict on a flight. */
record Judge(JudgedFlight flown) {
    CriticalPoint closest() {
        return pass(scan(new Closest(Closest.METRE), flown.start(), flown.end()).time());
    }

    RuleVerdict zone(Zone zone) {
        String name = zone.rule().label();
        double opens = flown.beginOf(zone.entry());
        double closes = flown.endOf(zone.exit());
        if (opens <= flown.start() && closes > flown.end()) {
            return new RuleVerdict(
                    zone.rule(), false, Double.NaN, Optional.empty(), -1, "the " + name + " is open from the start");
        }
        Closest closest = new Closest(zone.semiAxes());
        if (opens > flown.start()) {
            scan(closest, flown.start(), Math.min(opens, flown.end()));
        }
        if (closes <= flown.end()) {
            scan(closest, closes, flown.end());
        }
        double margin = zone.margin(closest.depth());
        CriticalPoint deepest = pass(closest.time());
        String before = opens == Search.NEVER || opens <= flown.start() ? "" : " before " + nameOf(zone.entry());
        String after = closes > flown.end() ? "" : " after " + nameOf(zone.exit());
        String closed = before + (before.isEmpty() || after.isEmpty() ? "" : " and") + after;
        if (zone.rule() == Rule.SEPARATION) {
            double radius = zone.semiAxes().radial();
            boolean broken = closest.entry() != Search.NEVER;
            return verdict(
                    zone.rule(),
                    broken,
                    margin,
                    broken ? pass(closest.entry()) : deepest,
                    "the least radial and cross-track separation%s is %s, at MET %s; the rule asks for %s"
                            .formatted(closed, length(radius + margin), Words.met(deepest.time()), length(radius)));
        }
        if (closest.entry() == Search.NEVER) {
            return verdict(
                    zone.rule(),
                    false,
                    margin,
                    deepest,
                    "the chaser stays out of the %s%s; it is nearest to it %s".formatted(name, closed, where(deepest)));
        }
        CriticalPoint entry = pass(closest.entry());
        return verdict(
                zone.rule(),
                true,
                margin,
                entry,
                "the chaser %s the %s%s, %s, and is deepest in it %s"
                        .formatted(
                                entry.time() == closes
                                        ? "is still in"
                                        : entry.time() > flown.start() ? "enters" : "starts in",
                                name,
                                entry.time() >= closes ? after : before,
                                where(entry),
                                where(deepest)));
    }

    RuleVerdict corridor(Corridor corridor) {
        CorridorWatch watch = new CorridorWatch(corridor);
        double lifted = Math.min(flown.end(), Math.min(flown.abort(), flown.beginOf(corridor.exit())));
        if (flown.beginOf(corridor.entry()) <= lifted) {
            flown.eachPiece(flown.beginOf(corridor.entry()), lifted, watch);
        }
        if (watch.worstTime() == Search.NEVER) {
            return new RuleVerdict(
                    Rule.CORRIDOR,
                    false,
                    Double.NaN,
                    Optional.empty(),
                    -1,
                    "the chaser never comes to the approach corridor");
        }
        if (watch.breach() == Search.NEVER) {
            return verdict(
                    Rule.CORRIDOR,
                    false,
                    -watch.worst(),
                    pass(watch.worstTime()),
                    "the chaser keeps to the approach corridor, at least %s from its wall"
                            .formatted(length(-watch.worst())));
        }
        CriticalPoint breach = pass(watch.breach());
        return verdict(
                Rule.CORRIDOR,
                true,
                -watch.worst(),
                breach,
                "the chaser is outside the approach corridor %s, and later up to %s outside"
                        .formatted(where(breach), length(watch.worst())));
    }

    RuleVerdict passive(Passive passive, List<Drift> drifts) {
        Optional<Drift> worst = drifts.stream().min(Drift::worseFirst);
        if (worst.isEmpty()) {
            return new RuleVerdict(
                    Rule.PASSIVE, false, Double.NaN, Optional.empty(), -1, "there is no burn that could fail");
        }
        Drift drift = worst.get();
        boolean several = drifts.stream().anyMatch(other -> other.step() == drift.step() && other.burn() > 0);
        String cause = drift.afterAbort()
                ? "the abort flown"
                : "%s %s"
                        .formatted(
                                (several ? "burn " + (drift.burn() + 1) + " of " : "") + nameOf(drift.step()),
                                drift.describe());
        long unsafe = drifts.stream().filter(one -> one.breach().isPresent()).count();
        String text = drift.breach()
                .map(rule ->
                        "not passively safe: with %s, the chaser drifts %s, and is closest %s (%s of %s drifts of %s %s unsafe)"
                                .formatted(
                                        cause,
                                        rule == Rule.PASSIVE
                                                ? "within the clearance of " + Words.length(passive.clearance())
                                                : "into the " + rule.label(),
                                        where(drift.closest()),
                                        unsafe,
                                        drifts.size(),
                                        Words.duration(passive.duration()),
                                        unsafe == 1 ? "is" : "are"))
                .orElse("no drift of %s is unsafe; the closest, with %s, comes %s"
                        .formatted(Words.duration(passive.duration()), cause, where(drift.closest())));
        double margin = drifts.stream()
                .flatMap(one -> one.margins().values().stream())
                .reduce(Math::min)
                .orElse(Double.NaN);
        return new RuleVerdict(Rule.PASSIVE, unsafe > 0, margin, Optional.of(drift.closest()), drift.step(), text);
    }

    private Closest scan(Closest closest, double since, double until) {
        closest.knowing(new Pair(flown.arcs().apply(until), flown.target()), until);
        flown.eachPiece(since, until, (pair, from, to) -> closest.scan(pair, from, to));
        return closest;
    }

    private CriticalPoint pass(double time) {
        return CriticalPoint.of(new Pair(flown.arcs().apply(time), flown.target()), time);
    }

    private RuleVerdict verdict(Rule rule, boolean broken, double margin, CriticalPoint pass, String text) {
        return new RuleVerdict(rule, broken, margin, Optional.of(pass), flown.stepAt(pass.time()), text);
    }

    private String nameOf(int step) {
        return step < 0 ? Plan.START : flown.steps().get(step).name();
    }

    private static String where(CriticalPoint pass) {
        return "at MET %s, %s from the target".formatted(Words.met(pass.time()), length(pass.range()));
    }

    private static String length(double metres) {
        return Words.length(metres, 0.01);
    }
}
