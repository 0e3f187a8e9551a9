package org.vbar.input.text;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** All that the readers were seen to accept at one place in a document. */
final class Outline {
    final Set<ValueShape> shapes = new LinkedHashSet<>();
    final Map<String, Outline> keys = new LinkedHashMap<>();

    /** The key whose word decides the others, and the keys for each word. */
    String decider;

    final Map<String, Outline> variants = new LinkedHashMap<>();

    /** The items of a list, and how many there must be if that is fixed. */
    Outline items;

    int length;

    /** The values of a map whose keys the user names. */
    Outline named;

    /** Takes in what was seen at the same place in other company. */
    Outline plus(Outline other) {
        shapes.addAll(other.shapes);
        other.keys.forEach((key, child) -> keys.merge(key, child, Outline::plus));
        other.variants.forEach((word, variant) -> variants.merge(word, variant, Outline::plus));
        decider = decider == null ? other.decider : decider;
        length = items == null ? other.length : length;
        items = items == null ? other.items : items;
        named = named == null ? other.named : named;
        return this;
    }
}
