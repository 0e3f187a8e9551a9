package org.vbar.input.text;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.vbar.storage.BadInputException;

/**
 * Finds out what a reader accepts by running it on small made-up documents and watching what it asks for. Each key that
 * turns up is tried with each of its words, since it may bring further keys with it.
 */
final class Explorer {
    private static final int LONGEST_FIXED_LIST = 6;

    /** Puts a value at one place of a document, runs the reader, and gives back that place if the reader got there. */
    private interface Probe extends Function<Object, Optional<Value>> {}

    private Explorer() {}

    /** The seed holds top-level keys that are there unless a trial replaces them, so that the reader gets far. */
    static Outline explore(Function<Document, ?> reader, Map<String, Object> seed) {
        Probe root = keys -> {
            Map<Object, Object> all = new LinkedHashMap<>(seed);
            all.putAll((Map<?, ?>) keys);
            Document document = Document.parse(json(all), Path.of("probe.json"), List.of());
            try {
                reader.apply(document);
            } catch (BadInputException e) {
                // Most trials are faulty; only what was asked for matters.
            }
            return Optional.of(document.root());
        };
        Outline outline = new Outline();
        outline.shapes.add(ValueShape.Plain.SECTION);
        section(root, outline);
        return outline;
    }

    private static Outline value(Probe probe) {
        Outline outline = new Outline();
        for (Object trial : List.of("x", Map.of(), List.of())) {
            probe.apply(trial).ifPresent(value -> outline.shapes.addAll(value.shapes()));
        }
        if (outline.shapes.contains(ValueShape.Plain.SECTION)) {
            section(probe, outline);
        }
        if (outline.shapes.contains(ValueShape.Plain.NAMED)) {
            outline.named = value(trial -> probe.apply(Map.of("x", trial)).flatMap(Explorer::firstChild));
        }
        if (outline.shapes.contains(ValueShape.Plain.LIST)) {
            int length = 1;
            while (length < LONGEST_FIXED_LIST && !takes(probe, length)) {
                length++;
            }
            int copies = length;
            outline.length = takes(probe, length + 1) ? 0 : length;
            outline.items = value(
                    trial -> probe.apply(Collections.nCopies(copies, trial)).flatMap(Explorer::firstChild));
        }
        return outline;
    }

    private static Optional<Value> firstChild(Value value) {
        return value.children().stream().findFirst();
    }

    /** A list of the wrong length gains a stand-in item. */
    private static boolean takes(Probe probe, int length) {
        return probe.apply(Collections.nCopies(length, "x"))
                        .orElseThrow()
                        .children()
                        .size()
                == length;
    }

    private static void section(Probe probe, Outline outline) {
        for (var asked : asked(probe, Map.of()).entrySet()) {
            for (ValueShape shape : asked.getValue().shapes()) {
                if (shape instanceof ValueShape.Choice choice && choice.decides()) {
                    outline.decider = asked.getKey();
                    for (String word : choice.words()) {
                        outline.variants.put(word, keys(probe, Map.of(asked.getKey(), word), new Outline()));
                    }
                    return;
                }
            }
        }
        keys(probe, Map.of(), outline);
    }

    private static Outline keys(Probe probe, Map<String, Object> fixed, Outline outline) {
        Deque<Map<String, Object>> trials = new ArrayDeque<>(List.of(fixed));
        Set<Object> seen = new HashSet<>();
        while (!trials.isEmpty()) {
            Map<String, Object> siblings = trials.remove();
            for (var asked : asked(probe, siblings).entrySet()) {
                String key = asked.getKey();
                Probe place = trial -> Optional.ofNullable(
                        asked(probe, with(siblings, key, trial)).get(key));
                // Beside another key, a known one may be read in another way, or hold other keys.
                Outline known = outline.keys.get(key);
                boolean mayDiffer =
                        known == null || known.shapes.isEmpty() || known.shapes.contains(ValueShape.Plain.SECTION);
                Value read = mayDiffer ? place.apply(Map.of()).orElse(asked.getValue()) : null;
                if (siblings.containsKey(key) || read == null || !seen.add(List.of(key, reading(read)))) {
                    continue;
                }
                Outline child = value(place);
                outline.keys.merge(key, child, Outline::plus);
                for (Object sample : samples(child)) {
                    if (seen.add(Map.entry(key, sample))) {
                        trials.add(with(siblings, key, sample));
                    }
                }
            }
        }
        outline.keys.values().removeIf(child -> child.shapes.isEmpty());
        return outline;
    }

    private static Object reading(Value value) {
        boolean isSection = value.shapes().contains(ValueShape.Plain.SECTION);
        return List.of(
                Set.copyOf(value.shapes()),
                isSection ? Set.copyOf(value.section().asked().keySet()) : Set.of());
    }

    private static Map<String, Value> asked(Probe probe, Map<String, Object> keys) {
        return probe.apply(keys)
                .filter(value -> value.shapes().contains(ValueShape.Plain.SECTION))
                .map(value -> value.section().asked())
                .orElse(Map.of());
    }

    private static List<Object> samples(Outline outline) {
        List<Object> samples = new ArrayList<>();
        for (ValueShape shape : outline.shapes) {
            if (shape instanceof ValueShape.Choice choice) {
                samples.addAll(choice.words());
            } else if (shape instanceof ValueShape.Quantity quantity) {
                samples.add(quantity.dimension().example());
            } else if (shape instanceof ValueShape.Numeric number) {
                samples.add(Math.max(number.least(), Math.min(number.most(), 1)));
            } else {
                samples.add(
                        switch ((ValueShape.Plain) shape) {
                            case BOOLEAN -> true;
                            case DATE -> "2026-03-01T00:00:00Z";
                            case LIST -> List.of();
                            case SECTION, NAMED -> Map.of();
                            case TEXT, PATH -> "x";
                        });
            }
        }
        return samples;
    }

    private static Map<String, Object> with(Map<String, Object> map, String key, Object value) {
        Map<String, Object> copy = new LinkedHashMap<>(map);
        copy.put(key, value);
        return copy;
    }

    private static String json(Object value) {
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(e -> json(e.getKey()) + ":" + json(e.getValue()))
                    .collect(Collectors.joining(",", "{", "}"));
        }
        if (value instanceof List<?> list) {
            return list.stream().map(Explorer::json).collect(Collectors.joining(",", "[", "]"));
        }
        return "\"" + value + "\"";
    }
}
