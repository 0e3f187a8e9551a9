package org.vbar.input;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** All that the readers were seen to accept at one place in a document. */
final class Outline {
    final Set<Shape> shapes = new LinkedHashSet<>();
    final Map<String, Outline> keys = new LinkedHashMap<>();

    /** The key whose word decides the others, and the keys for each word. */
    String decider;

    final Map<String, Outline> variants = new LinkedHashMap<>();

    /** The items of a list, and how many there must be if that is fixed. */
    Outline items;

    int length;

    /** The values of a map whose keys the user names. */
    Outline named;
}
