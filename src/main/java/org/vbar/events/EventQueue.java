package org.vbar.events;

import java.util.Comparator;
import java.util.PriorityQueue;

/** Runs actions in order of time, then of {@link Tie}, then of scheduling. An action may schedule others. */
public final class EventQueue {
    /** A scheduled action. */
    public record Entry(long tick, Tie tie, long sequence, Runnable action) {}

    private static final Comparator<Entry> ORDER = (a, b) -> {
        if (a.tick != b.tick) {
            return Long.compare(a.tick, b.tick);
        }
        return a.tie != b.tie ? a.tie.compareTo(b.tie) : Long.compare(a.sequence, b.sequence);
    };

    private final PriorityQueue<Entry> pending = new PriorityQueue<>(ORDER);
    private long now;
    private long scheduled;

    public EventQueue(long start) {
        now = start;
    }

    public long now() {
        return now;
    }

    public Entry schedule(long tick, Tie tie, Runnable action) {
        if (tick < now) {
            throw new IllegalArgumentException("tick " + tick + " is before the present, " + now);
        }
        Entry entry = new Entry(tick, tie, scheduled++, action);
        pending.add(entry);
        return entry;
    }

    /** Runs every action that comes before a pending entry, and then that entry. */
    public void runThrough(Entry last) {
        while (!pending.isEmpty() && ORDER.compare(pending.peek(), last) <= 0) {
            Entry next = pending.remove();
            now = next.tick;
            next.action.run();
        }
    }
}
