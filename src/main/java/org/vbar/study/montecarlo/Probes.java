package org.vbar.study.montecarlo;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.vbar.dispersion.Gates;
import org.vbar.orbit.Axis;
import org.vbar.orbit.LocalVector;
import org.vbar.plan.Limit;
import org.vbar.plan.Step;
import org.vbar.relative.RelativeState;
import org.vbar.safety.Assessment;
import org.vbar.safety.Rule;
import org.vbar.safety.RuleVerdict;
import org.vbar.scenario.Contingency;
import org.vbar.scenario.MissionEvent;
import org.vbar.scenario.Scenario;
import org.vbar.scenario.StepPlaces;
import org.vbar.simulation.Delivery;
import org.vbar.simulation.FlightLog;
import org.vbar.simulation.FlownStep;
import org.vbar.study.montecarlo.Column.Kind;
import org.vbar.units.Dimension;

/** The columns of a study. One that is added here is stored, summed up, printed and drawn with no more ado. */
final class Probes {
    private Probes() {}

    static List<Probe> of(Scenario scenario, FlightLog nominal) {
        List<Probe> probes = new ArrayList<>();
        probes.add(new Probe(Column.TOTAL, "Total", Kind.SPEED, FlightLog::totalDv));
        for (Step step : scenario.plan().steps()) {
            probes.add(size(step));
        }
        probes.addAll(arrival(end(nominal).position()));
        probes.add(new Probe(Column.PROPELLANT, "Propellant", Kind.MASS, FlightLog::propellantUsed));
        if (scenario.dispersions().execution().atAnyStep(Gates::trims)) {
            probes.add(new Probe(
                    "trimmed_mps",
                    "Trims, beyond the total",
                    Kind.SPEED,
                    log -> log.world().actuator().trimmed()));
        }
        nominal.safety().ifPresent(assessment -> probes.addAll(safety(assessment)));
        for (Step step : scenario.plan().steps()) {
            if (step.burn().isPresent()) {
                probes.addAll(components(step));
            }
        }
        probes.addAll(incidents(scenario));
        probes.addAll(margins(scenario, nominal));
        return List.copyOf(probes);
    }

    private static List<Probe> incidents(Scenario scenario) {
        List<Probe> probes = new ArrayList<>();
        Stream.concat(
                        scenario.events().stream().map(MissionEvent::name),
                        scenario.contingencies().stream().map(Contingency::name))
                .forEach(name -> probes.add(new Probe(
                        name + Column.HAPPENED,
                        "Happened: " + name,
                        Kind.FLAG,
                        log -> log.incidents().has(name) ? 1 : 0)));
        scenario.contingencies().stream()
                .flatMap(contingency -> contingency.plan().steps().stream())
                .forEach(step -> probes.add(size(step)));
        return probes;
    }

    /** Each is negative just where its rule or limit is broken. */
    private static List<Probe> margins(Scenario scenario, FlightLog nominal) {
        List<Probe> probes = new ArrayList<>();
        for (RuleVerdict verdict : nominal.safety().map(Assessment::verdicts).orElse(List.of())) {
            Rule rule = verdict.rule();
            probes.add(new Probe(
                    rule.key() + Column.MARGIN + "_m",
                    "Margin: " + rule.label(),
                    Kind.LENGTH,
                    log -> margin(log, rule)));
        }
        for (Limit limit : limits(scenario)) {
            boolean length = limit.dimension() == Dimension.LENGTH;
            probes.add(new Probe(
                    limit.key() + Column.MARGIN + (length ? "_m" : "_mps"),
                    "Margin: " + limit.key().replace('_', ' '),
                    length ? Kind.LENGTH : Kind.SPEED,
                    log -> log.margins().stream()
                            .filter(margin -> margin.limit() == limit)
                            .mapToDouble(Limit.Margin::left)
                            .min()
                            .orElse(Double.NaN)));
        }
        return probes;
    }

    private static List<Limit> limits(Scenario scenario) {
        return new StepPlaces(scenario.plan(), scenario.contingencies())
                .steps().stream()
                        .flatMap(step -> step.action().inspects().stream())
                        .distinct()
                        .toList();
    }

    private static double margin(FlightLog log, Rule rule) {
        return log.safety().orElseThrow().verdicts().stream()
                .filter(verdict -> verdict.rule() == rule)
                .mapToDouble(RuleVerdict::margin)
                .findFirst()
                .orElse(Double.NaN);
    }

    private static Probe size(Step step) {
        return new Probe(step.name() + "_dv_mps", step.name(), Kind.BURN, log -> read(log, step, FlownStep::dv));
    }

    private static List<Probe> arrival(LocalVector nominal) {
        List<Probe> probes = new ArrayList<>();
        for (Axis axis : Axis.values()) {
            probes.add(new Probe(
                    "final_" + word(axis) + "_m",
                    "Final " + word(axis),
                    Kind.LENGTH,
                    log -> end(log).position().get(axis)));
        }
        probes.add(new Probe(
                Column.MISS,
                "Miss",
                Kind.LENGTH,
                log -> end(log).position().minus(nominal).norm()));
        for (Axis axis : Axis.values()) {
            probes.add(new Probe(
                    "final_" + word(axis) + "_mps",
                    "Final " + word(axis) + " rate",
                    Kind.SPEED,
                    log -> end(log).velocity().get(axis)));
        }
        probes.add(new Probe("final_met_s", "Final MET", Kind.TIME, FlightLog::end));
        return probes;
    }

    /** A flight may break several rules, though only the first is its cause of failure. */
    private static List<Probe> safety(Assessment nominal) {
        List<Probe> probes = new ArrayList<>();
        probes.add(new Probe(
                "closest_m",
                "Closest approach",
                Kind.LENGTH,
                log -> log.safety().orElseThrow().closest().range()));
        probes.add(new Probe(Column.VIOLATION, "Any safety rule broken", Kind.FLAG, log -> broken(log, rule -> true)));
        for (RuleVerdict verdict : nominal.verdicts()) {
            Rule rule = verdict.rule();
            probes.add(new Probe(
                    rule.key() + "_violation", "Broken: " + rule.label(), Kind.FLAG, log -> broken(log, rule::equals)));
        }
        return probes;
    }

    private static double broken(FlightLog log, Predicate<Rule> rules) {
        List<RuleVerdict> verdicts = log.safety().orElseThrow().verdicts();
        return verdicts.stream().anyMatch(verdict -> verdict.broken() && rules.test(verdict.rule())) ? 1 : 0;
    }

    private static List<Probe> components(Step step) {
        List<Probe> probes = new ArrayList<>();
        for (Axis axis : Axis.values()) {
            probes.add(new Probe(
                    step.name() + "_dv_" + word(axis) + "_mps",
                    step.name() + " " + word(axis),
                    Kind.COMPONENT,
                    log -> read(log, step, flown -> component(log, flown, axis))));
        }
        return probes;
    }

    private static double component(FlightLog log, FlownStep flown, Axis axis) {
        double sum = 0;
        for (Delivery delivery : flown.deliveries()) {
            sum += delivery.dv(log.chaser()).get(axis);
        }
        return sum;
    }

    /** Summed over the times that a step was flown. */
    private static double read(FlightLog log, Step step, ToDoubleFunction<FlownStep> reader) {
        return log.steps().stream()
                .filter(flown -> flown.step().name().equals(step.name()))
                .mapToDouble(reader)
                .reduce(Double::sum)
                .orElse(Double.NaN);
    }

    private static RelativeState end(FlightLog log) {
        return log.relative(log.end());
    }

    private static String word(Axis axis) {
        return axis.name().toLowerCase(Locale.ROOT);
    }
}
