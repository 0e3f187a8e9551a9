package org.vbar.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vbar.events.EventQueue;
import org.vbar.plan.Phase;

/** What has fired, in the order in which it did, and the phase that the flight is in. */
final class EventLog {
    private final EventQueue queue;
    private final List<LogEntry> entries = new ArrayList<>();
    private @Nullable Phase phase;

    EventLog(EventQueue queue) {
        this.queue = queue;
    }

    /** Does nothing if the flight is in this phase already. */
    void open(Phase next) {
        if (next != phase) {
            phase = next;
            add(LogEntry.Kind.PHASE, "", next::label);
        }
    }

    void add(LogEntry.Kind kind, String step, Supplier<String> detail) {
        entries.add(new LogEntry(queue.now(), phase == null ? Phase.LAUNCH : phase, kind, step, detail));
    }

    List<LogEntry> entries() {
        return List.copyOf(entries);
    }
}
