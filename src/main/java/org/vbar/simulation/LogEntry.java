package org.vbar.simulation;

import java.util.Locale;
import java.util.function.Supplier;

/**
 * Something that happened.
 *
 * @param step the place in the plan of the step that it belongs to, or {@link #NO_STEP}
 * @param detail put into words only when it is read, which in a study is seldom
 */
public record LogEntry(double time, Kind kind, int step, Supplier<String> detail) {
    public static final int NO_STEP = -1;

    /** What happened. */
    public enum Kind {
        LIFTOFF,
        INSERTION,
        START,
        MARK,
        /** A step that takes time begins. */
        BEGIN,
        /** A burn is computed. */
        TARGET,
        /** An impulse is executed. */
        BURN,
        IGNITION,
        CUTOFF,
        MEASUREMENT,
        NOTE,
        /** A docking or capture is found good. */
        VERDICT,
        WARNING,
        FAILURE,
        END;

        /** The spelling in results. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
