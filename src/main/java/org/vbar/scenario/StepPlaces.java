package org.vbar.scenario;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vbar.plan.Plan;
import org.vbar.plan.Step;

/**
 * Numbers every step that a flight may come to: those of the plan from zero, then the plan's end, and then those of the
 * contingencies. The start is -1. Errors and safety rules refer to steps by these places.
 */
public final class StepPlaces {
    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> places = new HashMap<>(Map.of(Plan.START, -1));
    private final List<Step> steps = new ArrayList<>();
    private final int end;

    public StepPlaces(Plan plan, List<Contingency> contingencies) {
        steps.addAll(plan.steps());
        contingencies.forEach(contingency -> steps.addAll(contingency.plan().steps()));
        steps.forEach(step -> names.add(step.name()));
        end = plan.size();
        names.add(end, Plan.END);
        for (int place = 0; place < names.size(); place++) {
            places.putIfAbsent(names.get(place), place);
        }
    }

    /** From place zero on. */
    public List<String> names() {
        return Collections.unmodifiableList(names);
    }

    /** Without the end. */
    public List<Step> steps() {
        return Collections.unmodifiableList(steps);
    }

    public boolean has(String name) {
        return places.containsKey(name);
    }

    public int of(String name) {
        Integer place = places.get(name);
        if (place == null) {
            throw new IllegalArgumentException("the plan has no step " + name);
        }
        return place;
    }

    /** Absent for the start, the end and a name that is no step's. */
    public Optional<Step> step(String name) {
        int place = places.getOrDefault(name, -1);
        return place < 0 || place == end ? Optional.empty() : Optional.of(steps.get(place < end ? place : place - 1));
    }

    public String nameOf(int place) {
        return place < 0 ? Plan.START : names.get(place);
    }

    /** Whether a place is in the scenario's own plan, and not in a contingency's. */
    public boolean isPlanned(int place) {
        return place <= end;
    }
}
