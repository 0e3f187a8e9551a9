package org.vbar.simulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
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
    private final List<EventQueue.Entry> scheduled = new ArrayList<>();

    Marks(Simulation flight) {
        this.flight = flight;
    }

    /** The marks that follow a step may come while it is under way, if it takes time. */
    void watchThoseAfter(int index) {
        Plan plan = flight.part().plan();
        if (plan.step(index).burn().isPresent() && !plan.step(index).firing().isFinite()) {
            return;
        }
        for (int next = index + 1;
                next < plan.size() && !plan.step(next).action().usesEngine();
                next++) {
            Step mark = plan.step(next);
            watches.put(
                    mark.name(),
                    flight.watchBelief(
                            Finders.of(mark.trigger(), flight.progress, flight::guidanceView),
                            Event.of(Tie.MARK, () -> {
                                passed.put(mark.name(), flight.now());
                                flight.log.add(LogEntry.Kind.MARK, mark.name(), mark::type);
                                flight.progress.pass(mark.name(), flight.now());
                            })));
        }
    }

    /** When a mark came, if it has already. Its turn in the plan has come, so it is watched for no longer. */
    OptionalDouble timeOf(Step step) {
        Optional.ofNullable(watches.remove(step.name())).ifPresent(EventQueue.Watch::cancel);
        Double time = passed.get(step.name());
        return time == null ? OptionalDouble.empty() : OptionalDouble.of(time);
    }

    /** Names a mark at its time, unless that has been done. One that is only now known to lie in the past says so. */
    void name(Step mark, double time, FlightPilot pilot) {
        if (passed.remove(mark.name()) == null) {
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
    }

    private void at(double time, Runnable action) {
        scheduled.add(flight.queue.schedule(Math.max(time, flight.now()), Event.of(Tie.MARK, action)));
    }
}
