package org.vbar.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.vbar.events.EventQueue;
import org.vbar.events.Ticks;
import org.vbar.events.Tie;

/** The event queue of one flight, in seconds, with the log of what has fired. */
final class Clock {
    private final EventQueue queue = new EventQueue(0);
    private final List<LogEntry> log = new ArrayList<>();
    private double now;

    /** A cutoff keeps its exact time here, between two of the queue's ticks, so that a burn's size is exact. */
    double now() {
        return now;
    }

    /** Schedules an action. A time that has passed means now. */
    EventQueue.Entry schedule(double time, Tie tie, Runnable action) {
        return queue.schedule(Math.max(Ticks.of(time), queue.now()), tie, () -> {
            now = Math.max(now, time);
            action.run();
        });
    }

    /** Schedules an action and runs the queue until it has fired. */
    void await(double time, Tie tie, Runnable action) {
        queue.runThrough(schedule(time, tie, action));
    }

    /** Goes back to when a vehicle was lost, which is only found out on looking past it. */
    void rewind(double time) {
        now = time;
    }

    void log(LogEntry.Kind kind, int step, Supplier<String> detail) {
        log(new LogEntry(now, kind, step, detail));
    }

    /** A mark within a step that takes time is logged after that step, so an event is put in its place by time. */
    void log(LogEntry event) {
        int place = log.size();
        while (place > 0 && log.get(place - 1).time() > event.time()) {
            place--;
        }
        log.add(place, event);
    }

    List<LogEntry> events() {
        return List.copyOf(log);
    }
}
