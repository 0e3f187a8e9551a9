package org.vbar.input.scenario;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vbar.input.text.Section;
import org.vbar.plan.Condition;
import org.vbar.plan.Moment;
import org.vbar.plan.Plan;
import org.vbar.plan.Step;
import org.vbar.plan.Trigger;
import org.vbar.steps.rendezvous.ElevationAim;
import org.vbar.units.Words;

/** Finds the faults between steps that show without flying: circles of triggers, wrong order and idle aims. */
record PlanCheck(Plan plan, List<Section> steps, Optional<Section> end) {
    private static final double SAME_TIME = 1e-6;

    /** A step's time, as a fixed offset from the epoch or from the nearest step whose time only the flight can tell. */
    private record When(int origin, double offset) {
        static final int EPOCH = -1;

        /** The epoch too, or later after a launch. */
        static final int START = -2;
    }

    /** Returns how long the mission lasts at least. */
    double run() {
        Collection<When> times = checkOrder();
        checkAims();
        return times.stream().mapToDouble(When::offset).max().orElse(0);
    }

    /** Returns the times that the file fixes. */
    private Collection<When> checkOrder() {
        Map<Integer, Integer> latest = new HashMap<>();
        Map<Integer, When> times = new HashMap<>();
        for (int index = 0; index < plan.size() + (end.isPresent() ? 1 : 0); index++) {
            When when = when(index, times);
            if (when == null) {
                continue;
            }
            times.put(index, when);
            Integer rival = plan.isMark(index) || index == plan.size()
                    ? latestBefore(index, when, times)
                    : latest.get(when.origin);
            When other = rival == null ? null : times.get(rival);
            double floor = other != null ? other.offset : when.origin == When.EPOCH ? 0 : Double.NEGATIVE_INFINITY;
            if (when.offset < floor - SAME_TIME) {
                trigger(index)
                        .fault("the steps are out of order: this comes %s before %s. List steps in the order flown"
                                .formatted(
                                        Words.duration(floor - when.offset), plan.nameOf(rival == null ? -1 : rival)));
            } else if (when.offset > Calendar.LONGEST_SECONDS) {
                trigger(index).fault("comes more than " + Calendar.LONGEST + " into the mission, which is the limit");
            } else if (!plan.isMark(index)) {
                latest.put(when.origin, index);
            }
        }
        return times.values();
    }

    /** The latest step of like timing that must come before a mark, by being aimed at it, or before the end. */
    private @Nullable Integer latestBefore(int index, When when, Map<Integer, When> times) {
        Moment moment = new Moment.AtStep(plan.nameOf(index));
        return times.entrySet().stream()
                .filter(other -> other.getKey() < index && other.getValue().origin == when.origin)
                .filter(other -> index == plan.size()
                        || plan.step(other.getKey())
                                .burn()
                                .filter(burn -> burn.aims().stream()
                                        .anyMatch(aim -> aim.moment().equals(moment)))
                                .isPresent())
                .max(Comparator.comparingDouble(other -> other.getValue().offset))
                .map(Map.Entry::getKey)
                .orElse(null);
    }

    /** Absent if the trigger, or one that it leans on, is faulty. */
    private @Nullable When when(int index, Map<Integer, When> known) {
        Set<Integer> seen = new HashSet<>();
        When found = null;
        double offset = 0;
        int step = index;
        while (step >= 0 && !known.containsKey(step)) {
            if (!seen.add(step)) {
                trigger(index)
                        .fault(
                                "the triggers go round in a circle through %s. Time one of them from an earlier step, with after"
                                        .formatted(plan.nameOf(step)));
                return null;
            }
            if ((step < plan.size() || end.isPresent()) && !trigger(step).isSound()) {
                return null;
            }
            Trigger trigger = plan.triggerOf(step);
            if (trigger instanceof Trigger.At at) {
                return found != null ? found : new When(When.EPOCH, offset + at.time());
            } else if (trigger instanceof Trigger.Before before) {
                offset -= before.seconds();
                step = plan.indexOf(before.step());
            } else {
                Trigger.After after = (Trigger.After) trigger;
                int anchor = plan.indexOf(after.step());
                if (after.condition() instanceof Condition.Wait wait && isInstant(anchor)) {
                    offset += wait.seconds();
                } else if (found == null) {
                    found = new When(step, offset);
                }
                step = anchor;
            }
        }
        When base = known.get(step);
        if (found != null) {
            return found;
        }
        return base == null ? new When(When.START, offset) : new When(base.origin, base.offset + offset);
    }

    private boolean isInstant(int step) {
        return step < 0 || plan.step(step).action().isInstant();
    }

    private Section trigger(int index) {
        return index < plan.size() ? steps.get(index).section("at") : end.orElseThrow();
    }

    /** A step that waits for a phase angle has it whenever it comes, so an aim for one there says nothing without a time. */
    private void checkAims() {
        for (int index = 0; index < plan.size() + (end.isPresent() ? 1 : 0); index++) {
            String name = plan.nameOf(index);
            if (plan.asTargeted().triggerOf(index) instanceof Trigger.After after
                    && after.awaitsPhase()
                    && trigger(index).isSound()) {
                Optional<Step> phasing = plan.phasingFor(name);
                if (phasing.isPresent()) {
                    String advice =
                            "%s aims for a place at %s, but %s waits for %s, so the aim does not say when to be there. Give the trigger the time that is meant, as in nominal: {met: 5 h}"
                                    .formatted(
                                            phasing.get().name(),
                                            name,
                                            name,
                                            after.condition().describe());
                    if (phasing.get().burn().orElseThrow().aims().stream()
                            .anyMatch(aim -> aim.quantity() instanceof ElevationAim)) {
                        trigger(index).fault(advice);
                    } else {
                        trigger(index).warn(advice);
                    }
                }
            }
        }
    }
}
