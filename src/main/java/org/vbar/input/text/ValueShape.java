package org.vbar.input.text;

import java.util.List;
import org.vbar.units.Dimension;

/** What a reader took a value to be. The JSON Schema is generated from these, so it cannot drift from the readers. */
sealed interface ValueShape {
    enum Plain implements ValueShape {
        TEXT,
        BOOLEAN,
        DATE,
        PATH,
        LIST,
        /** A map whose keys are the reader's. */
        SECTION,
        /** A map whose keys are the user's. */
        NAMED
    }

    record Quantity(Dimension dimension) implements ValueShape {}

    record Numeric(boolean whole, double least, double most) implements ValueShape {}

    /**
     * One of some words.
     *
     * @param decides whether the other keys of the section depend on it
     */
    record Choice(List<String> words, boolean decides) implements ValueShape {}
}
