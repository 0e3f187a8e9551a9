package org.vbar.navigation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vbar.orbit.CentralBody;
import org.vbar.units.Words;

/** What a flight's navigation leaves behind: fixes, the spans in which each sensor tracked, and lines for the log. */
public final class NavigationLog {
    private static final int MOST_FIXES = 8000;

    /** A hold at the edge of a working range, or weeks of nights, would otherwise fill the event log. */
    private static final int MOST_LINES_A_SENSOR = 12;

    /** A time for which a sensor measured without a break. */
    public record Span(String sensor, double from, double to, int readings) {}

    private final List<Span> spans = new ArrayList<>();
    private final Map<String, Span> open = new HashMap<>();
    private final Map<String, Integer> changes = new HashMap<>();
    private final List<Supplier<String>> lines = new ArrayList<>();
    private List<Fix> fixes = new ArrayList<>();
    private long offered;
    private long stride = 1;

    NavigationLog() {}

    /** In order of time. A long flight keeps only every so many. */
    public List<Fix> fixes() {
        return List.copyOf(fixes);
    }

    /** By their start. */
    public List<Span> spans() {
        List<Span> all = new ArrayList<>(spans);
        all.addAll(open.values());
        all.sort(Comparator.comparingDouble(Span::from).thenComparing(Span::sensor));
        return all;
    }

    boolean isTracking() {
        return !open.isEmpty();
    }

    void add(Fix fix) {
        if (offered++ % stride == 0 || fix.fresh()) {
            fixes.add(fix);
        }
        if (offered == MOST_FIXES * stride) {
            List<Fix> all = fixes;
            fixes = IntStream.range(0, all.size())
                    .filter(i -> i % 2 == 0 || all.get(i).fresh())
                    .mapToObj(all::get)
                    .collect(Collectors.toCollection(ArrayList::new));
            stride *= 2;
        }
    }

    void saw(String sensor, Instrument.View view, CentralBody body, double time, double range) {
        Span span = open.get(sensor);
        if (view == Instrument.View.CLEAR) {
            open.put(
                    sensor,
                    span == null
                            ? new Span(sensor, time, time, 1)
                            : new Span(sensor, span.from, time, span.readings + 1));
            if (span == null) {
                change(sensor, () -> sensor + " acquires at " + Words.length(range));
            }
        } else if (span != null) {
            spans.add(span);
            open.remove(sensor);
            change(sensor, () -> sensor + " loses track at " + Words.length(range) + ": " + view.reason(body));
        }
    }

    private void change(String sensor, Supplier<String> line) {
        int count = changes.merge(sensor, 1, Integer::sum);
        if (count <= MOST_LINES_A_SENSOR) {
            note(count < MOST_LINES_A_SENSOR ? line : () -> line.get() + " (its later changes are not logged)");
        }
    }

    void note(Supplier<String> line) {
        lines.add(line);
    }

    /** All that was noted since the last call, as one line. */
    Optional<Supplier<String>> takeLine() {
        if (lines.isEmpty()) {
            return Optional.empty();
        }
        List<Supplier<String>> taken = List.copyOf(lines);
        lines.clear();
        return Optional.of(() -> taken.stream().map(Supplier::get).collect(Collectors.joining("; ")));
    }
}
