package org.vbar.input.scenario;

import static org.vbar.units.Dimension.AREA;
import static org.vbar.units.Dimension.FORCE;
import static org.vbar.units.Dimension.RATIO;
import static org.vbar.units.Dimension.SPEED;
import static org.vbar.units.Dimension.TIME;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.vbar.environment.Environment;
import org.vbar.input.text.Section;
import org.vbar.input.text.Value;
import org.vbar.input.text.Wording;
import org.vbar.navigation.Sensor;
import org.vbar.navigation.SensorSuite;
import org.vbar.orbit.LocalVector;
import org.vbar.plan.Plan;
import org.vbar.plan.Step;
import org.vbar.plan.Trigger;
import org.vbar.propagation.Disturbance;
import org.vbar.propagation.Steering;
import org.vbar.propagation.Thrust;
import org.vbar.scenario.Effect;
import org.vbar.scenario.MissionEvent;
import org.vbar.scenario.StepPlaces;
import org.vbar.scenario.Vehicle;
import org.vbar.vehicle.RocketEngine;

/** Reads {@code events}. */
record EventsReader(
        Section root,
        Calendar calendar,
        Environment environment,
        Vehicle target,
        Vehicle chaser,
        StepPlaces places,
        Optional<SensorSuite> sensors) {
    private static final int MOST_EVENTS = 1000;

    List<MissionEvent> read() {
        List<Value> items = root.find("events").map(Value::list).orElse(List.of());
        if (items.size() > MOST_EVENTS) {
            root.fault("events", "has " + items.size() + " events; the limit is " + MOST_EVENTS);
            return List.of();
        }
        Set<String> taken = new HashSet<>();
        return items.stream().map(item -> event(item.section(), taken)).toList();
    }

    private MissionEvent event(Section keys, Set<String> taken) {
        String name = StepNames.fresh(keys.get("name"), taken, "event");
        String type = keys.kind(
                "type", List.of("burn_failure", "engine_failure", "force", "dv", "sensor_outage", "drag_area"));
        boolean known = keys.flag("known");
        OptionalDouble probability = keys.find("probability")
                .map(value -> OptionalDouble.of(value.between(RATIO, "0 %", "100 %")))
                .orElse(OptionalDouble.empty());
        if (type.equals("burn_failure")) {
            return new MissionEvent(name, type, burnFailure(keys, known), Optional.empty(), 0, probability, known);
        }
        Effect effect =
                switch (type) {
                    case "engine_failure" ->
                        new Effect.EngineFailure(named(
                                keys.get("engine"),
                                "engine",
                                chaser.engines().stream()
                                        .map(RocketEngine::name)
                                        .toList(),
                                "chaser"));
                    case "sensor_outage" ->
                        new Effect.SensorOutage(
                                named(
                                        keys.get("sensor"),
                                        "sensor",
                                        sensors.stream()
                                                .flatMap(suite -> suite.sensors().stream())
                                                .map(Sensor::name)
                                                .toList(),
                                        "navigation"),
                                duration(keys));
                    default -> onVehicle(keys, type);
                };
        Section at = keys.section("at");
        if (!at.has("between")) {
            return new MissionEvent(name, type, effect, Optional.of(trigger(at)), 0, probability, known);
        }
        List<Double> ends =
                at.get("between").list(2).stream().map(Calendar::span).toList();
        at.check(ends.get(0) <= ends.get(1), "between", "should give the earlier time first");
        return new MissionEvent(
                name,
                type,
                effect,
                Optional.of(new Trigger.At(ends.get(0))),
                Math.max(0, ends.get(1) - ends.get(0)),
                probability,
                known);
    }

    /** A condition counts from the start of the mission, unless it names a step. */
    private Trigger trigger(Section at) {
        return TriggerReader.read(
                at, calendar, Plan.START, value -> step(value, Plan.END), value -> step(value, Plan.START));
    }

    private String step(Value reference, String meaningless) {
        String name = StepNames.any(reference, places, root);
        if (name.equals(meaningless)) {
            reference.fault("nothing can happen " + (name.equals(Plan.END) ? "after the end" : "before the start")
                    + " of the mission");
        }
        return name;
    }

    private Effect burnFailure(Section keys, boolean known) {
        Value reference = keys.get("step");
        String name = StepNames.any(reference, places, root);
        Optional<Step> step = places.step(name);
        if (places.has(name) && step.filter(one -> one.action().usesEngine()).isEmpty()) {
            reference.fault(Wording.quoted(name) + " makes no burn that could fail");
        } else if (known && step.filter(one -> one.burn().isEmpty()).isPresent()) {
            keys.fault(
                    "known",
                    "guidance can foresee the failure only of a step that is one burn. Leave known out, or give the step a throttle");
        }
        return new Effect.BurnFailure(name, keys.get("delivers").between(RATIO, "0 %", "1000 %"));
    }

    /** Says nothing if the names come from a part of the file that is faulty itself. */
    private String named(Value reference, String noun, List<String> names, String owner) {
        String name = reference.text();
        if (!names.contains(name) && root.find(owner).map(Value::isSound).orElse(true)) {
            reference.fault("there is no " + noun + " " + Wording.quoted(name) + ". "
                    + (names.isEmpty() ? "The chaser has no " + noun + "s" : Wording.hint(name, names)));
        }
        return name;
    }

    private static double duration(Section keys) {
        return keys.find("duration").map(Calendar::positiveSpan).orElse(Double.POSITIVE_INFINITY);
    }

    private Effect onVehicle(Section keys, String type) {
        Effect.Whom whom = keys.find("vehicle")
                .map(value -> value.choice(Effect.Whom.class))
                .orElse(Effect.Whom.CHASER);
        Vehicle vehicle = whom == Effect.Whom.CHASER ? chaser : target;
        String key = whom.name().toLowerCase(Locale.ROOT);
        if (vehicle.state().followsEphemeris()) {
            keys.fault(
                    "vehicle",
                    "the target follows an ephemeris, which no event can change. Start it from the file instead, with state: {file: ...}");
        }
        if (type.equals("dv")) {
            LocalVector dv = keys.get("dv").vector(part -> part.between(SPEED, "-50 km/s", "50 km/s"));
            return new Effect.OnVehicle(whom, time -> new Disturbance.Kick(time, dv));
        }
        if (type.equals("force")) {
            if (!root.section(key).has("mass")) {
                keys.fault("force", "needs a mass to act on. Give the " + key + " one");
            }
            double force = keys.get("force").between(FORCE, "0.000001 mN", "1000000 kN");
            double isp = keys.find("isp")
                    .map(value -> value.between(TIME, "1 s", "1000000 s"))
                    .orElse(Double.POSITIVE_INFINITY);
            Thrust thrust = new Thrust(
                    force,
                    force / (isp * RocketEngine.G0),
                    new Steering.Local(ProximitySteps.direction(keys.get("direction"))));
            double duration = duration(keys);
            return new Effect.OnVehicle(whom, time -> new Disturbance.Force(time, time + duration, thrust));
        }
        return dragChange(keys, whom, vehicle, key);
    }

    private Effect dragChange(Section keys, Effect.Whom whom, Vehicle vehicle, String key) {
        double area = keys.get("area").between(AREA, "0 m2", "10000000 m2");
        double before = root.section(key)
                .find("drag")
                .map(drag -> drag.section().get("area").quantity(AREA))
                .orElse(0.0);
        if (vehicle.surfaces().dragArea() == 0) {
            keys.fault("area", "the " + key + " has no drag to change. Give it drag: {area: ...}");
        } else if (environment.atmosphere().isEmpty()) {
            keys.warn("has no effect, since the environment has no atmosphere");
        }
        return new Effect.OnVehicle(whom, time -> new Disturbance.DragChange(time, area / before));
    }
}
