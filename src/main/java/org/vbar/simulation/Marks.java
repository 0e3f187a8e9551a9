package org.vbar.simulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.vbar.events.Event;
import org.vbar.events.EventQueue;
import org.vbar.events.Ticks;
import org.vbar.events.Tie;
import org.vbar.plan.Plan;
import org.vbar.plan.Step;
import org.vbar.units.Words;

/** Fires the moments that are only named: marks, which may fall within another step, and the starts of long steps. */
final class Marks {
    private final Simulation flight;
    private final Map<String, EventQueue.Watch> watches = new HashMap<>();
    private final Map<String, Double> passed = new HashMap<>();
    private final Set<String> early = new HashSet<>();
    private final Map<String, Runnable> postponed = new LinkedHashMap<>();
    private final List<EventQueue.Entry> scheduled = new ArrayList<>();

    Marks(Simulation flight) {
        this.flight = flight;
    }

    /** The marks that follow a step may come before it, unless they count from it. */
    void watchThoseAhead(int index) {
        Plan plan = flight.part().plan();
        for (int next = index + 1; plan.isMark(next); next++) {
            if (plan.isTimedBefore(next, index)) {
                early.add(plan.nameOf(next));
                watch(plan.step(next));
            }
        }
    }

    /** The marks that follow a step may come while it is under way, if it takes time. */
    void watchThoseAfter(int index) {
        Plan plan = flight.part().plan();
        if (plan.step(index).burn().isPresent() && !plan.step(index).firing().isFinite()) {
            return;
        }
        for (int next = index + 1; plan.isMark(next); next++) {
            if (!passed.containsKey(plan.nameOf(next))) {
                early.remove(plan.nameOf(next));
            }
            watch(plan.step(next));
        }
    }

    private void watch(Step mark) {
        watch(mark, () -> {
            passed.put(mark.name(), flight.now());
            flight.log.add(LogEntry.Kind.MARK, mark.name(), mark::type);
            // A mark that comes early is no sign that the steps listed before it have begun.
            if (early.contains(mark.name())) {
                flight.progress.countFrom(mark.name(), flight.now());
            } else {
                flight.progress.pass(mark.name(), flight.now());
            }
        });
    }

    private void watch(Step mark, Runnable action) {
        watches.computeIfAbsent(
                mark.name(),
                name -> flight.watchBelief(
                        Finders.of(mark.trigger(), flight.progress, flight::guidanceView), Event.of(Tie.MARK, action)));
    }

    /** Leaves a mark to come when it will, since a later step burns first and may change when that is. */
    void postpone(Step mark, DoubleConsumer record) {
        Runnable pass = () -> {
            postponed.remove(mark.name());
            flight.log.add(LogEntry.Kind.MARK, mark.name(), mark::type);
            flight.progress.pass(mark.name(), flight.now());
            record.accept(flight.now());
        };
        postponed.put(mark.name(), pass);
        watch(mark, pass);
    }

    /** The plan has waited for its last mark, whose watch may be a tick behind. */
    void finish() {
        postponed
                .keySet()
                .forEach(name -> Objects.requireNonNull(watches.remove(name)).cancel());
        List.copyOf(postponed.values()).forEach(Runnable::run);
    }

    /** When a mark came, if it has already. Its turn in the plan has come, so it is watched for no longer. */
    OptionalDouble timeOf(Step step) {
        Optional.ofNullable(watches.remove(step.name())).ifPresent(EventQueue.Watch::cancel);
        Double time = passed.get(step.name());
        return time == null ? OptionalDouble.empty() : OptionalDouble.of(time);
    }

    /** Names a mark at its time, unless that has been done. One that is only now known to lie in the past says so. */
    void name(Step mark, double time, FlightPilot pilot) {
        boolean wasEarly = early.remove(mark.name());
        if (passed.remove(mark.name()) != null) {
            if (wasEarly) {
                flight.progress.pass(mark.name(), time);
            }
        } else {
            boolean late = Ticks.of(time) < Ticks.of(flight.now());
            at(time, () -> {
                pilot.log(
                        LogEntry.Kind.MARK, () -> mark.type() + (late ? ", which was at MET " + Words.met(time) : ""));
                flight.progress.pass(mark.name(), time);
            });
        }
    }

    void begin(Step step, double time, FlightPilot pilot) {
        at(time, () -> {
            pilot.log(LogEntry.Kind.BEGIN, step::type);
            pilot.begin();
        });
    }

    /** The plan has been left. */
    void cancel() {
        watches.values().forEach(EventQueue.Watch::cancel);
        scheduled.forEach(EventQueue.Entry::cancel);
        watches.clear();
        scheduled.clear();
        passed.clear();
        early.clear();
        postponed.clear();
    }

    private void at(double time, Runnable action) {
        scheduled.add(flight.queue.schedule(Math.max(time, flight.now()), Event.of(Tie.MARK, action)));
    }
}
