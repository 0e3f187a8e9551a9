package org.vbar.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vbar.orbit.Axis;

/** The steps in flying order. The start stands before the first of them and the end after the last. */
public final class Plan {
    public static final String START = "start";
    public static final String END = "end";

    private final List<Step> steps;
    private final Optional<Trigger> end;
    private final Map<String, Integer> indices = new HashMap<>();
    private final Plan targeted;

    /** Without an end trigger, the mission ends when its last step does. */
    public Plan(List<Step> steps, Optional<Trigger> end) {
        this.steps = List.copyOf(steps);
        this.end = end;
        for (int index = -1; index <= steps.size(); index++) {
            indices.put(nameOf(steps, index), index);
        }
        List<Step> timed = steps.stream()
                .map(step -> step.withTrigger(nominal(steps, step.name(), step.trigger())))
                .toList();
        Optional<Trigger> timedEnd = end.map(trigger -> nominal(steps, END, trigger));
        this.targeted = timed.equals(steps) && timedEnd.equals(end) ? this : new Plan(timed, timedEnd);
    }

    /** With each step that has a nominal time coming at that time. */
    public Plan asTargeted() {
        return targeted;
    }

    /** The first burn that sets the phase angle at a step, if one does. */
    public Optional<Step> phasingFor(String name) {
        return phasingFor(steps, name);
    }

    private static Optional<Step> phasingFor(List<Step> steps, String name) {
        Aim phase = Aim.position(Axis.ALONG, 0, new Moment.AtStep(name));
        return steps.stream()
                .filter(step -> step.burn()
                        .filter(burn ->
                                !burn.isCorrection() && burn.aims().stream().anyMatch(phase::isAboutTheSameAs))
                        .isPresent())
                .findFirst();
    }

    private static Trigger nominal(List<Step> steps, String name, Trigger trigger) {
        if (!(trigger instanceof Trigger.After after)) {
            return trigger;
        }
        // A step that waits for a phase angle has it whenever it comes, so a burn that aims for one there needs a time.
        if (after.slip().isPresent()
                && after.awaitsPhase()
                && phasingFor(steps, name).isPresent()) {
            return Trigger.after(
                    after.step(), new Condition.Wait(after.slip().get().nominal()));
        }
        return after.nominal().orElse(trigger);
    }

    /** With the same end. */
    public Plan withSteps(List<Step> others) {
        return new Plan(others, end);
    }

    /** With the step of the same name replaced. */
    public Plan withStep(Step changed) {
        List<Step> all = new ArrayList<>(steps);
        all.set(indexOf(changed.name()), changed);
        return withSteps(all);
    }

    public List<String> names() {
        return steps.stream().map(Step::name).toList();
    }

    public List<Step> steps() {
        return steps;
    }

    public Step step(int index) {
        return steps.get(index);
    }

    public int size() {
        return steps.size();
    }

    public Optional<Trigger> end() {
        return end;
    }

    /** -1 for the start and {@link #size} for the end. */
    public int indexOf(String name) {
        Integer index = indices.get(name);
        if (index == null) {
            throw new IllegalArgumentException("the plan has no step " + name);
        }
        return index;
    }

    public String nameOf(int index) {
        return nameOf(steps, index);
    }

    /** Whether a step only names a moment. It is then in no order with the others. */
    public boolean isMark(int index) {
        return index >= 0 && index < steps.size() && !steps.get(index).action().usesEngine();
    }

    /** The first step from an index on that is no mark, or else the end. */
    public int pastMarks(int index) {
        int step = index;
        while (isMark(step)) {
            step++;
        }
        return step;
    }

    /** Whether a step's trigger leans on no step from an index on. */
    public boolean isTimedBefore(int step, int index) {
        Trigger trigger = triggerOf(step);
        return trigger instanceof Trigger.At
                || (trigger instanceof Trigger.After after && indexOf(after.step()) < index);
    }

    public Trigger triggerOf(int index) {
        return index < steps.size()
                ? steps.get(index).trigger()
                : end.orElseGet(() -> Trigger.after(nameOf(index - 1), new Condition.Wait(0)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Plan plan && steps.equals(plan.steps) && end.equals(plan.end);
    }

    @Override
    public int hashCode() {
        return Objects.hash(steps, end);
    }

    @Override
    public String toString() {
        return steps.toString();
    }

    private static String nameOf(List<Step> steps, int index) {
        if (index < 0) {
            return START;
        }
        return index < steps.size() ? steps.get(index).name() : END;
    }
}
