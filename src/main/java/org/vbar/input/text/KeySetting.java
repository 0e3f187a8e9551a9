package org.vbar.input.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vbar.storage.PlainText;

/** One {@code --set path=value}. It copies what it changes, so other uses of a YAML anchor keep their value. */
record KeySetting(List<String> path, Node value) {
    private static final Pattern PART = Pattern.compile("\\[([^\\]]+)\\]|(?:^|\\.)([^.\\[\\]]+)");

    static KeySetting parse(String option, BiConsumer<Place, String> faults) {
        String text = PlainText.clean(option);
        Place place = new Place("--set " + Wording.shortened(text), Path.of(""), 0);
        int equals = Math.max(0, text.indexOf('='));
        List<String> path = new ArrayList<>();
        Matcher part = PART.matcher(text).useAnchoringBounds(false);
        int from = 0;
        while (path.size() < TreeParser.MAX_DEPTH && part.region(from, equals).lookingAt()) {
            path.add(part.group(part.group(1) == null ? 2 : 1).strip());
            from = part.end();
        }
        if (path.isEmpty() || from < equals) {
            throw place.refuse("should be path=value, such as \"plan.NC1.at.met=1 h\" or \"plan[0].dv.along=2 m/s\"");
        }
        String value = text.substring(equals + 1).strip();
        if (value.isEmpty()) {
            throw place.refuse("has no value. To take the key away, write null");
        }
        if (path.get(0).equals("extends")) {
            throw place.refuse("extends can only be given in a file");
        }
        return new KeySetting(path, TreeParser.parse(value, place, faults));
    }

    Node.Mapping applyTo(Node.Mapping root) {
        return inMap(root, 0);
    }

    /** Null for a value that is taken away. */
    private @Nullable Node apply(@Nullable Node node, int depth) {
        if (depth == path.size()) {
            // A null where there was nothing stays, so that a misspelt key is still reported.
            return value instanceof Node.Empty && node != null ? null : value;
        }
        if (node instanceof Node.Sequence list) {
            return inList(list, depth);
        }
        if (node instanceof Node.Scalar) {
            throw value.place().refuse(above(depth) + " is a single value, with no " + path.get(depth) + " inside it");
        }
        return inMap(node instanceof Node.Mapping map ? map : new Node.Mapping(value.place(), Map.of()), depth);
    }

    private Node.Mapping inMap(Node.Mapping map, int depth) {
        Map<String, Node> entries = new LinkedHashMap<>(map.entries());
        entries.compute(path.get(depth), (key, old) -> apply(old, depth + 1));
        return new Node.Mapping(map.place(), entries);
    }

    private Node inList(Node.Sequence list, int depth) {
        String part = path.get(depth);
        List<Node> items = new ArrayList<>(list.items());
        int index = list.indexOf(part);
        if (index < 0 && part.matches("\\d{1,9}")) {
            index = Integer.parseInt(part);
        }
        if (index == items.size() && depth + 1 == path.size()) {
            items.add(value);
        } else if (index < 0 || index >= items.size()) {
            List<String> names = items.stream()
                    .map(Node.Sequence::nameOf)
                    .filter(Objects::nonNull)
                    .toList();
            String hint = index < 0 && !names.isEmpty()
                    ? Wording.hint(part, names)
                    : "It has " + items.size() + ", counted from 0";
            throw value.place().refuse(above(depth) + " has no item " + Wording.quoted(part) + ". " + hint);
        } else {
            Node item = apply(items.remove(index), depth + 1);
            if (item != null) {
                items.add(index, item);
            }
        }
        return new Node.Sequence(list.place(), items);
    }

    private String above(int depth) {
        return String.join(".", path.subList(0, depth));
    }
}
