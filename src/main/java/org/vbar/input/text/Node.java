package org.vbar.input.text;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A YAML or JSON value. Scalars stay as typed, since only their reader knows what they should be. */
sealed interface Node {
    /** Under a key, the line of the key. */
    Place place();

    record Scalar(Place place, String text) implements Node {
        /** Backslashes count as slashes, so that a scenario from Windows runs anywhere. */
        Path asPath() {
            return place.folder().resolve(text.replace('\\', '/'));
        }
    }

    /** A null, or a key with nothing after it. */
    record Empty(Place place) implements Node {}

    record Sequence(Place place, List<Node> items) implements Node {
        /** The position of the item that has this {@code name}, or -1. */
        int indexOf(String name) {
            for (int i = 0; i < items.size(); i++) {
                if (name.equals(nameOf(items.get(i)))) {
                    return i;
                }
            }
            return -1;
        }

        static @Nullable String nameOf(Node item) {
            return item instanceof Mapping map && map.entries().get("name") instanceof Scalar name ? name.text() : null;
        }
    }

    record Mapping(Place place, Map<String, Node> entries) implements Node {}
}
