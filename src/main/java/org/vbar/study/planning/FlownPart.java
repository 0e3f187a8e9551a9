package org.vbar.study.planning;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.NoSolutionException;
import org.vbar.plan.Plan;
import org.vbar.plan.Step;
import org.vbar.plan.Trigger;
import org.vbar.scenario.Effect;
import org.vbar.scenario.MissionEvent;
import org.vbar.scenario.Scenario;
import org.vbar.simulation.Delivery;
import org.vbar.simulation.FlightLog;
import org.vbar.simulation.FlownStep;
import org.vbar.simulation.Mission;
import org.vbar.units.Words;
import org.vbar.vehicle.Firing;
import org.vbar.vehicle.Manoeuvre;
import org.vbar.vehicle.RocketEngine;

/** A flight up to a moment, as steps that fly it again without the rest of its plan. */
final class FlownPart {
    /** So that hours later the chaser is still where it was, to the millimetre. */
    private static final int DECIMALS = 8;

    private final Mission mission;
    private final Scenario scenario;
    private final FlightLog log;
    private final double asked;
    private final List<PlannedStep> kept = new ArrayList<>();
    private final Set<String> taken = new HashSet<>();
    private final Set<String> replaced = new HashSet<>();
    private double now;
    private double spent;

    FlownPart(Mission mission, double time) {
        this.mission = mission;
        this.scenario = mission.scenario();
        this.log = mission.with(scenario.withSafety(Optional.empty())).fly();
        this.asked = time;
        this.now = Math.max(time, log.start());
        log.steps().forEach(step -> taken.add(step.step().name()));
    }

    Origin origin() {
        log.steps().stream().filter(step -> step.begin() <= asked).forEach(this::keep);
        Set<String> names = kept.stream().map(PlannedStep::name).collect(Collectors.toSet());
        List<MissionEvent> events = new ArrayList<>();
        List<String> absorbed = new ArrayList<>();
        for (MissionEvent event : scenario.events()) {
            if (event.effect() instanceof Effect.BurnFailure failure && replaced.contains(failure.step())) {
                absorbed.add(event.name());
            } else if (standsWith(event, names)) {
                events.add(event);
            }
        }
        // Flown again, with the events that come after the old flight's end.
        Plan plan = new Plan(
                kept.stream().map(step -> step.step(scenario.usualFiring())).toList(),
                Optional.of(new Trigger.At(now)));
        FlightLog again = mission.with(scenario.withoutEvents()
                        .withSafety(Optional.empty())
                        .withPlan(plan)
                        .withEvents(events))
                .fly();
        if (again.failure().isPresent()) {
            throw new NoSolutionException("No plan from MET %s: the flight does not get that far. %s"
                    .formatted(Words.met(asked), again.failure().get().message()));
        }
        events.removeIf(event -> !event.known()
                && again.incidents().events().stream()
                        .noneMatch(incident -> incident.name().equals(event.name())));
        return new Origin(
                again.chaser().at(now),
                again.target(),
                working(events),
                List.copyOf(kept),
                spent,
                List.copyOf(events),
                absorbed);
    }

    /** Whether an event names no step but these. */
    static boolean standsWith(MissionEvent event, Set<String> steps) {
        if (event.effect() instanceof Effect.BurnFailure failure) {
            return steps.contains(failure.step());
        }
        Trigger trigger = event.trigger().orElseThrow();
        if (trigger instanceof Trigger.After after) {
            return after.step().equals(Plan.START) || steps.contains(after.step());
        }
        return !(trigger instanceof Trigger.Before before) || steps.contains(before.step());
    }

    private Firing working(List<MissionEvent> events) {
        Firing usual = scenario.usualFiring();
        List<RocketEngine> engines = usual.engines().stream()
                .filter(engine -> events.stream()
                        .noneMatch(event -> event.effect().equals(new Effect.EngineFailure(engine.name()))))
                .toList();
        if (engines.isEmpty()) {
            throw new NoSolutionException("No plan from MET " + Words.met(asked) + ": every engine has failed.");
        }
        return new Firing(engines, usual.mode(), usual.lead());
    }

    /** Burns become given ones, as they were delivered. Continuous thrust can only be kept as the step that made it. */
    private void keep(FlownStep flown) {
        Step step = flown.step();
        if (flown.burns().size() < flown.deliveries().size()) {
            kept.add(new PlannedStep(
                    step.name(),
                    step.type(),
                    PlannedStep.When.at(flown.time()),
                    step.action(),
                    ownKeys(step.name()),
                    Optional.of(step.firing())));
            spent += flown.dv();
            now = Math.max(now, flown.end());
            return;
        }
        replaced.add(step.name());
        List<Delivery.OfBurn> burns = flown.burns().stream()
                .filter(burn -> burn.manoeuvre().start() <= asked)
                .toList();
        if (burns.isEmpty()) {
            kept.add(PlannedStep.mark(step.name(), PlannedStep.When.at(Math.min(flown.time(), now))));
        }
        for (int i = 0; i < burns.size(); i++) {
            String name = i == 0 ? step.name() : step.name() + "-" + (i + 1);
            while (i > 0 && !taken.add(name)) {
                name += "a";
            }
            keep(name, burns.get(i), step.firing());
        }
    }

    private void keep(String name, Delivery.OfBurn burn, Firing firing) {
        Manoeuvre made = burn.manoeuvre();
        boolean finite = made.end() > made.start();
        double time = (made.start() + made.end()) / 2;
        // A burn that was cut short has another middle, and there the chaser has other axes.
        LocalVector dv = !finite || firing.mode() == Firing.Mode.LOCAL
                ? burn.vector()
                : log.chaser()
                        .from(Math.nextDown(made.start()))
                        .at(time)
                        .frame()
                        .toLocal(burn.coasting().frame().toInertial(burn.vector()));
        List<String> keys = new ArrayList<>();
        List<RocketEngine> engines = scenario.usualFiring().engines();
        if (engines.size() > 1 && !burn.engine().isEmpty()) {
            engines = engines.stream()
                    .filter(engine -> engine.name().equals(burn.engine()))
                    .toList();
            keys.add("engine: " + PlannedStep.plain(burn.engine()));
        }
        if (finite != scenario.usualFiring().isFinite()) {
            keys.add("finite: " + finite);
        }
        if (finite && firing.mode() == Firing.Mode.LOCAL) {
            keys.add("attitude: local");
        }
        kept.add(PlannedStep.given(name, PlannedStep.When.at(time), PlannedStep.Vector.velocity(dv, DECIMALS))
                .fired(new Firing(engines, finite ? firing.mode() : Firing.Mode.IMPULSE, 0), keys));
        spent += burn.size();
        now = Math.max(now, made.end() + 1e-3);
    }

    private List<String> ownKeys(String name) {
        JsonNode step = ScenarioTree.of(scenario.source().yaml()).findValues("plan").stream()
                .flatMap(JsonNode::valueStream)
                .filter(item -> item.path("name").asText().equals(name))
                .findFirst()
                .orElseThrow();
        return step.propertyStream()
                .filter(key ->
                        !Set.of("name", "type", "at", "recorded", "phase").contains(key.getKey()))
                .map(key -> key.getKey() + ": " + flow(key.getValue()))
                .toList();
    }

    private static String flow(JsonNode node) {
        if (node.isObject()) {
            return node.propertyStream()
                    .map(key -> key.getKey() + ": " + flow(key.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return node.isArray()
                ? node.valueStream().map(FlownPart::flow).collect(Collectors.joining(", ", "[", "]"))
                : PlannedStep.plain(node.asText());
    }
}
