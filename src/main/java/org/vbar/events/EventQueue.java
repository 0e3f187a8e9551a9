package org.vbar.events;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Fires events in order of {@link Ticks}, then of {@link Tie}, then of scheduling. An event may schedule and cancel
 * others, and one that throws ends the run that it is part of.
 */
public final class EventQueue {
    private static final Comparator<Entry> ORDER = (a, b) -> {
        if (a.tick != b.tick) {
            return Long.compare(a.tick, b.tick);
        }
        return a.event.tie() != b.event.tie()
                ? a.event.tie().compareTo(b.event.tie())
                : Long.compare(a.sequence, b.sequence);
    };

    private final PriorityQueue<Entry> entries = new PriorityQueue<>(ORDER);
    private final List<Watch> watches = new ArrayList<>();
    private double now;
    private long scheduled;

    public EventQueue(double start) {
        now = start;
    }

    /** In seconds. A cutoff keeps its exact time here, between two ticks, so that a burn's size is exact. */
    public double now() {
        return now;
    }

    /**
     * Schedules an event.
     *
     * @throws IllegalArgumentException if its time has passed
     */
    public Entry schedule(double time, Event event) {
        if (!(Ticks.of(time) >= Ticks.of(now))) {
            throw new IllegalArgumentException(time + " s is before the present, " + now + " s");
        }
        Entry entry = new Entry(time, event);
        entries.add(entry);
        return entry;
    }

    /** Fires an event once, when a condition is first met. */
    public Watch watch(Finder finder, Event event) {
        Watch watch = new Watch(finder, event);
        watches.add(watch);
        return watch;
    }

    /** A trajectory, or anything else that conditions depend on, has changed. */
    public void lookAgain() {
        watches.forEach(Watch::lookAgain);
    }

    /** Runs until an entry has fired or has been cancelled. Watches are looked for no further than its time. */
    public void runThrough(Entry last) {
        try {
            while (last.pending) {
                for (Watch watch : watches) {
                    watch.lookAsFarAs(last.time);
                }
                Entry next = entries.remove();
                if (next.pending) {
                    next.pending = false;
                    now = Math.max(now, next.time);
                    next.event.fire();
                }
            }
        } finally {
            last.cancel();
        }
    }

    /** A scheduled event. */
    public final class Entry {
        private final double time;
        private final long tick;
        private final long sequence = scheduled++;
        private final Event event;
        private boolean pending = true;

        private Entry(double time, Event event) {
            this.time = time;
            this.tick = Ticks.of(time);
            this.event = event;
        }

        public void cancel() {
            pending = false;
        }
    }

    /** An event that waits for a condition. */
    public final class Watch {
        private final Finder finder;
        private final Event event;
        private @Nullable Entry found;
        private double horizon = Double.NEGATIVE_INFINITY;

        private Watch(Finder finder, Event event) {
            this.finder = finder;
            this.event = event;
        }

        /** Forgets when the condition was to be met. */
        public void lookAgain() {
            if (found != null) {
                found.cancel();
            }
            found = null;
            horizon = Double.NEGATIVE_INFINITY;
        }

        public void cancel() {
            lookAgain();
            watches.remove(this);
        }

        private void lookAsFarAs(double time) {
            if (found == null && time > horizon) {
                horizon = Math.max(time, now);
                double met = finder.find(now, horizon);
                if (met <= horizon) {
                    found = schedule(met, Event.of(event.tie(), () -> {
                        cancel();
                        event.fire();
                    }));
                }
            }
        }
    }
}
