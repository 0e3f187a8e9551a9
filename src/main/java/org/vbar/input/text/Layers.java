package org.vbar.input.text;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.vbar.storage.BadInputException;

/** Lays a file over the one that it {@code extends}. Every value keeps the place where it was written. */
final class Layers {
    private static final int MAX_MEGABYTES = 2;
    private static final int MAX_FILES = 20;

    /** The lists in which an item replaces the one of the same name, and is otherwise added. */
    private static final Set<String> NAMED_LISTS = Set.of("plan", "events", "contingencies");

    private final BiConsumer<Place, String> faults;
    private final List<Path> seen = new ArrayList<>();

    Layers(BiConsumer<Place, String> faults) {
        this.faults = faults;
    }

    Node.Mapping load(Path file) {
        return parse(UserText.read(file, MAX_MEGABYTES), file);
    }

    Node.Mapping parse(String text, Path file) {
        seen.add(identity(file));
        Place start = Place.startOf(file);
        Node root = TreeParser.parse(text, start, faults);
        if (!(root instanceof Node.Mapping map)) {
            throw start.refuse(
                    root instanceof Node.Empty ? "the file is empty" : "should hold lines of \"key: value\"");
        }
        Map<String, Node> own = new LinkedHashMap<>(map.entries());
        Node base = own.remove("extends");
        return base == null ? map : merge(base(base), new Node.Mapping(map.place(), own), "");
    }

    private Node.Mapping base(Node reference) {
        Place place = reference.place();
        if (!(reference instanceof Node.Scalar name)) {
            throw place.refuse("extends: should be the path of one file");
        }
        Path file;
        String text;
        try {
            file = name.asPath();
            text = UserText.read(file, MAX_MEGABYTES);
        } catch (BadInputException | InvalidPathException e) {
            throw place.refuse("extends: " + e.getMessage());
        }
        if (seen.contains(identity(file))) {
            throw place.refuse("extends: " + file + " leads back to this file. Break the circle");
        }
        if (seen.size() >= MAX_FILES) {
            throw place.refuse("extends: more than the limit of " + MAX_FILES + " files in a chain");
        }
        return parse(text, file);
    }

    private static Path identity(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException e) {
            return file.toAbsolutePath(); // a pipe has no real path
        }
    }

    private static Node.Mapping merge(Node.Mapping base, Node.Mapping over, String path) {
        Map<String, Node> entries = new LinkedHashMap<>(base.entries());
        over.entries()
                .forEach((key, node) -> entries.compute(key, (k, under) -> lay(under, node, Wording.path(path, key))));
        return new Node.Mapping(over.place(), entries);
    }

    /** Null for a value that is taken away. */
    private static @Nullable Node lay(@Nullable Node under, Node over, String path) {
        if (under instanceof Node.Mapping a && over instanceof Node.Mapping b) {
            return merge(a, b, path);
        }
        if (NAMED_LISTS.contains(path) && under instanceof Node.Sequence a && over instanceof Node.Sequence b) {
            List<Node> items = new ArrayList<>(a.items());
            List<String> replaced = new ArrayList<>();
            for (Node item : b.items()) {
                String name = Node.Sequence.nameOf(item);
                // A name given twice is appended, so that the plan's reader sees it and objects.
                if (name == null || a.indexOf(name) < 0 || replaced.contains(name)) {
                    items.add(item);
                } else {
                    items.set(a.indexOf(name), item);
                    replaced.add(name);
                }
            }
            return new Node.Sequence(b.place(), items);
        }
        return over instanceof Node.Empty && under != null ? null : over;
    }
}
