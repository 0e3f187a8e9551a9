package org.vbar.input.scenario;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.vbar.input.text.Section;
import org.vbar.input.text.Value;
import org.vbar.orbit.CentralBody;
import org.vbar.plan.Action;
import org.vbar.plan.Phase;
import org.vbar.plan.Plan;
import org.vbar.plan.Step;
import org.vbar.plan.Trigger;
import org.vbar.scenario.Recorded;
import org.vbar.vehicle.Firing;
import org.vbar.vehicle.RocketEngine;

/** Reads {@code plan}, {@code burns} and {@code end}. */
final class PlanReader {
    private static final int MOST_STEPS = 5000;

    /**
     * The plan, and apart from it what the real flight did.
     *
     * @param leastLength how long the mission lasts at least, by its fixed times
     */
    record Result(Plan plan, Firing usualFiring, Map<String, Recorded> recorded, double leastLength) {}

    private PlanReader() {}

    static Result read(Section root, Calendar calendar, CentralBody body, List<RocketEngine> engines) {
        boolean finite = root.find("burns")
                .map(value -> value.choice(List.of("impulsive", "finite")).equals("finite"))
                .orElse(false);
        if (finite && engines.isEmpty()) {
            root.fault("burns", "finite burns need an engine. Give the chaser engines");
        }
        return read(root, calendar, body, engines, finite);
    }

    /** From the {@code plan} and {@code end} of any map. */
    static Result read(Section root, Calendar calendar, CentralBody body, List<RocketEngine> engines, boolean finite) {
        List<Section> sections = sections(root);
        StepNames names = new StepNames(sections);
        TriggerReader triggers = new TriggerReader(calendar, names);
        List<Step> steps = new ArrayList<>();
        Map<String, Recorded> recorded = new HashMap<>();
        for (Section keys : sections) {
            int index = steps.size();
            Trigger trigger = triggers.read(keys.section("at"), index);
            Optional<Phase> phase = keys.find("phase").map(value -> value.choice(Phase.class));
            keys.find("recorded")
                    .ifPresent(value -> recorded.put(names.of(index), RecordedReader.read(value.section(), calendar)));
            String type = keys.kind("type", StepTypes.READERS.keySet());
            StepInput input = new StepInput(keys, index, names, calendar, body, engines, finite);
            Action action = Objects.requireNonNull(StepTypes.READERS.get(type)).apply(input);
            steps.add(new Step(names.of(index), type, trigger, action, input.firing(), phase));
        }
        Optional<Section> end = root.find("end").map(Value::section);
        Plan plan = new Plan(steps, end.map(section -> triggers.read(section, steps.size())));
        boolean named = sections.stream().allMatch(keys -> keys.get("name").isSound());
        return new Result(
                plan,
                Firing.usual(engines, finite),
                Map.copyOf(recorded),
                named ? new PlanCheck(plan, sections, end).run() : 0);
    }

    private static List<Section> sections(Section root) {
        List<Value> items = root.find("plan").map(Value::list).orElse(List.of());
        if (items.size() > MOST_STEPS) {
            root.fault("plan", "has " + items.size() + " steps; the limit is " + MOST_STEPS);
            return List.of();
        }
        return items.stream().map(Value::section).toList();
    }
}
