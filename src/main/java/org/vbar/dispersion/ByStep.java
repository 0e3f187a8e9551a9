package org.vbar.dispersion;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.vbar.plan.Plan;

/** An error that may differ from step to step. It is given by the steps' names, so it outlasts a change of plan. */
public final class ByStep<T> {
    private final T usual;
    private final Map<String, T> from;
    private final Map<String, T> only;
    private final List<T> values;

    /**
     * Works the error out for each step, in the order of their places, the end of the plan among them.
     *
     * @param from what holds from a step onward
     * @param only what holds at one step alone
     */
    public ByStep(T usual, Map<String, T> from, Map<String, T> only, List<String> steps) {
        this.usual = usual;
        this.from = Map.copyOf(from);
        this.only = Map.copyOf(only);
        List<T> all = new ArrayList<>();
        T current = usual;
        for (String step : steps) {
            current = from.getOrDefault(step, current);
            boolean ends = step.equals(Plan.END) && !all.isEmpty();
            all.add(ends ? all.get(all.size() - 1) : only.getOrDefault(step, current));
        }
        this.values = List.copyOf(all);
    }

    public static <T> ByStep<T> always(T value) {
        return new ByStep<>(value, Map.of(), Map.of(), List.of());
    }

    public ByStep<T> forSteps(List<String> steps) {
        return new ByStep<>(usual, from, only, steps);
    }

    /** By a step's place. The end of the plan counts as its last step. */
    public T at(int step) {
        return values.isEmpty() ? usual : values.get(Math.min(step, values.size() - 1));
    }

    public boolean atAnyStep(Predicate<T> test) {
        return values.size() > 1 && values.stream().anyMatch(test);
    }
}
