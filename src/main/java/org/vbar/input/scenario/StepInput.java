package org.vbar.input.scenario;

import static org.vbar.units.Dimension.TIME;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vbar.input.text.Section;
import org.vbar.input.text.Value;
import org.vbar.input.text.Wording;
import org.vbar.orbit.CentralBody;
import org.vbar.plan.Moment;
import org.vbar.vehicle.Firing;
import org.vbar.vehicle.RocketEngine;

/** One step's keys, with what its reader needs to know of the rest of the scenario. */
final class StepInput {
    private final Section keys;
    private final int index;
    private final StepNames names;
    private final Calendar calendar;
    private final CentralBody body;
    private final List<RocketEngine> engines;
    private final boolean finiteByDefault;
    private @Nullable Firing firing;

    StepInput(
            Section keys,
            int index,
            StepNames names,
            Calendar calendar,
            CentralBody body,
            List<RocketEngine> engines,
            boolean finiteByDefault) {
        this.keys = keys;
        this.index = index;
        this.names = names;
        this.calendar = calendar;
        this.body = body;
        this.engines = engines;
        this.finiteByDefault = finiteByDefault;
    }

    Section keys() {
        return keys;
    }

    CentralBody body() {
        return body;
    }

    Calendar calendar() {
        return calendar;
    }

    /** The chaser's engines, the default first. */
    List<RocketEngine> engines() {
        return engines;
    }

    /** A reference to a later step, as the moment of an aim. */
    Moment atStep(Value reference) {
        return new Moment.AtStep(names.later(reference, index));
    }

    /** When an aim is to hold: {@code in} a time, after an angle of {@code travel}, or {@code at} a later step. */
    Moment moment(Section aim) {
        return switch (aim.oneOf("in", "travel", "at")) {
            case "in" -> new Moment.In(Calendar.positiveSpan(aim.get("in")));
            case "travel" -> new Moment.Travel(TriggerReader.travel(aim.get("travel")));
            default -> atStep(aim.get("at"));
        };
    }

    /** For a step that times its own burns: reads {@code engine}, {@code finite}, {@code attitude} and {@code lead}. */
    Firing readKeysOfBurns() {
        return readBurnKeys(Firing.Timing.CENTRE);
    }

    /** For a step that is one burn: reads {@code timed_by} too. */
    Firing readBurnKeys() {
        Firing.Timing timing = keys.find("timed_by")
                .map(value -> value.choice(Firing.Timing.class))
                .orElse(Firing.Timing.CENTRE);
        Firing read = readBurnKeys(timing);
        if (timing == Firing.Timing.IGNITION) {
            keys.check(
                    !engines.isEmpty(),
                    "timed_by",
                    "a burn that is timed by its ignition needs an engine. Give the chaser engines");
            keys.check(
                    read.isFinite(),
                    "timed_by",
                    "an impulse has no ignition apart from its centre. Take away this key, or finite: false");
        }
        return read;
    }

    private Firing readBurnKeys(Firing.Timing timing) {
        boolean finite =
                keys.find("finite").map(Value::bool).orElse(finiteByDefault || timing == Firing.Timing.IGNITION);
        Firing.Mode attitude = keys.find("attitude")
                .map(value -> value.choice(Map.of("inertial", Firing.Mode.INERTIAL, "local", Firing.Mode.LOCAL)))
                .orElse(Firing.Mode.INERTIAL);
        if (finite && engines.isEmpty() && keys.has("finite")) {
            keys.fault("finite", "a finite burn needs an engine. Give the chaser engines");
        }
        double lead = keys.find("lead")
                .map(value -> value.between(TIME, "0 s", "10 d"))
                .orElse(0.0);
        firing = new Firing(readEngineKey().engines(), finite ? attitude : Firing.Mode.IMPULSE, lead, timing);
        return firing;
    }

    /** For a step that thrusts, or whose pulses are always impulses: reads {@code engine} alone. */
    Firing readEngineKey() {
        List<RocketEngine> choice = Firing.usual(engines, false).engines();
        if (keys.has("engine") && engines.isEmpty()) {
            keys.fault("engine", "the chaser has no engines");
        } else if (keys.has("engine")) {
            Map<String, RocketEngine> byName = new LinkedHashMap<>();
            engines.forEach(engine -> byName.put(engine.name(), engine));
            Value name = keys.get("engine");
            RocketEngine engine = byName.get(name.text());
            if (engine == null) {
                name.fault("the chaser has no such engine. " + Wording.hint(name.text(), List.copyOf(byName.keySet())));
            }
            choice = engine == null ? choice : List.of(engine);
        }
        firing = new Firing(choice, Firing.Mode.IMPULSE, 0);
        return firing;
    }

    /** As last read. */
    Firing firing() {
        return firing == null ? Firing.IDEAL : firing;
    }
}
