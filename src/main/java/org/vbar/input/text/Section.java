package org.vbar.input.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * A map whose keys the reader knows. Any key that it never asks for is reported as unknown, so ask for every key that
 * applies, and for no other.
 */
public final class Section {
    private final Value self;
    private final Map<String, Node> entries;
    private final Map<String, Value> asked = new LinkedHashMap<>();
    private final Set<String> required = new LinkedHashSet<>();

    /** Each list holds keys of which one should have been there. */
    private final List<List<String>> missing = new ArrayList<>();

    /** Set once it is unclear which keys belong here; nothing more is then said about them. */
    private boolean lost;

    Section(Value self, Map<String, Node> entries, boolean lost) {
        this.self = self;
        this.entries = entries;
        this.lost = lost;
    }

    /** A key that must be there. */
    public Value get(String key) {
        Value value = value(key);
        if (required.add(key) && !entries.containsKey(key)) {
            miss(List.of(key));
            value.spoil();
        }
        return value;
    }

    /** A key that may be left out: {@code find("cd").map(Value::positiveNumber).orElse(2.2)}. */
    public Optional<Value> find(String key) {
        Value value = value(key);
        return entries.containsKey(key) ? Optional.of(value) : Optional.empty();
    }

    public boolean has(String key) {
        return find(key).isPresent();
    }

    /** The map under a key that must be there. */
    public Section section(String key) {
        return get(key).section();
    }

    /** The map under a key, or an empty one if the key is left out. */
    public Section sectionOrEmpty(String key) {
        return value(key).section();
    }

    /** A true or false that is false when left out. */
    public boolean flag(String key) {
        return find(key).map(Value::bool).orElse(false);
    }

    /** Which of these keys is there, when exactly one must be. */
    public String oneOf(String... keys) {
        return atMostOneOf(keys).orElseGet(() -> {
            miss(List.of(keys));
            value(keys[0]).spoil();
            required.add(keys[0]);
            return keys[0];
        });
    }

    /** Which of these keys is there, when they exclude each other. */
    public Optional<String> atMostOneOf(String... keys) {
        List<String> given = Arrays.stream(keys).filter(this::has).toList();
        if (given.size() > 1) {
            Value first = value(given.get(0));
            Value second = value(given.get(1));
            boolean layered = !first.place().source().equals(second.place().source());
            second.fault("cannot stand beside " + given.get(0) + ". "
                    + (layered ? "Take one away by setting it to null" : "Keep one of them"));
            lost = true;
        }
        return given.stream().findFirst();
    }

    /**
     * A required word that decides which other keys belong here, as a step's {@code type} does. If it is faulty, the
     * first word stands in and whatever is read from here afterwards raises no fault.
     */
    public String kind(String key, Collection<String> words) {
        Value value = get(key);
        String word = value.choice(new ValueShape.Choice(List.copyOf(words), true));
        lost |= !value.isSound();
        return word;
    }

    /** As {@link #kind(String, Collection)}, giving what the word stands for. */
    public <T> T kind(String key, Map<String, T> meanings) {
        return Objects.requireNonNull(meanings.get(kind(key, Value.words(meanings))));
    }

    /** Reports a fault at a key, unless its value already has one. */
    public void fault(String key, String message) {
        value(key).fault(message);
    }

    /** Reports a fault of the map as a whole, unless something in it already has one. */
    public void fault(String message) {
        self.fault(message);
    }

    /** A rule between several values. It is not applied if anything read from here so far is a stand-in. */
    public void check(boolean holds, String key, String message) {
        if (!holds && isSound()) {
            fault(key, message);
        }
    }

    public void warn(String message) {
        self.warn(message);
    }

    /** Whether all that was read from here so far is the user's own, with no stand-in. */
    public boolean isSound() {
        return !lost && self.isSound();
    }

    /** "file:line: path", for a fault that only shows later. */
    public String where() {
        return self.where();
    }

    /** Accepts the keys not asked for so far, where another reader answers for them. */
    public void ignoreRest() {
        entries.keySet().forEach(this::value);
    }

    Map<String, Value> asked() {
        return asked;
    }

    private Value value(String key) {
        return asked.computeIfAbsent(key, k -> {
            Value value = self.child(k, entries.get(k));
            if (lost) {
                value.spoil();
            }
            return value;
        });
    }

    private void miss(List<String> keys) {
        if (!lost) {
            missing.add(keys);
        }
    }

    /** Left to the end, when a missing key and a stray one can be seen to be one slip of the pen. */
    void reportKeys(boolean complete) {
        List<String> unused =
                asked.keySet().stream().filter(key -> !entries.containsKey(key)).toList();
        List<String> absent = missing.stream().flatMap(List::stream).toList();
        List<List<String>> unexplained = new ArrayList<>(missing);
        entries.forEach((key, node) -> {
            if (asked.containsKey(key) || key.equals("$schema")) {
                return;
            }
            Optional<String> meant = Wording.closest(key, absent);
            if (meant.isEmpty() && (lost || !complete)) {
                return;
            }
            meant = meant.or(() -> Wording.closest(key, unused));
            meant.ifPresent(word -> unexplained.removeIf(keys -> keys.contains(word)));
            String hint = key.contains(":")
                    ? "Put a space after the colon"
                    : meant.map(word -> "Did you mean " + Wording.quoted(word) + "?")
                            .orElse("Known here: " + String.join(", ", asked.keySet()));
            self.child(key, node).report("unknown key. " + hint);
        });
        for (List<String> keys : unexplained) {
            self.report(
                    keys.size() == 1
                            ? "needs " + Wording.quoted(keys.get(0))
                            : "needs one of " + String.join(", ", keys));
        }
    }
}
