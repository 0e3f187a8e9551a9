package org.vbar.plan;

import java.util.Optional;
import java.util.OptionalDouble;

/** When a step comes. */
public sealed interface Trigger {
    static After after(String step, Condition condition) {
        return new After(step, condition, Optional.empty(), OptionalDouble.empty(), Optional.empty());
    }

    /** At a mission elapsed time. */
    record At(double time) implements Trigger {}

    /**
     * When a condition is first met after an earlier step has ended.
     *
     * @param within how long to wait for it; by default, some hundreds of revolutions
     * @param nominal when the step is meant to come, which is the time that earlier burns are targeted for
     */
    record After(
            String step, Condition condition, Optional<Slip> slip, OptionalDouble within, Optional<Trigger> nominal)
            implements Trigger {
        /** Whether it waits for the vehicles to reach a place relative to each other, which their phase angle decides. */
        public boolean awaitsPhase() {
            return condition instanceof Condition.Level level && level.gauge().isRelative();
        }
    }

    /** So many seconds before a later step. */
    record Before(String step, double seconds) implements Trigger {}

    /** The step comes at one of these times after the earlier step if its condition is met outside them, or never. */
    record Slip(double earliest, double nominal, double latest) {}
}
