package org.vbar.simulation;

import java.util.Locale;
import java.util.function.Supplier;
import org.vbar.plan.Phase;

/**
 * Something that happened.
 *
 * @param step the name of the step that it belongs to; empty if there is none
 * @param detail put into words only when it is read, which in a study is seldom
 */
public record LogEntry(double time, Phase phase, Kind kind, String step, Supplier<String> detail) {

    /** What happened. */
    public enum Kind {
        /** A phase opens. */
        PHASE,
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
        /** One of the scenario's events happens, or ends. */
        EVENT,
        CONTINGENCY,
        /** The true flight breaks a safety rule. */
        BREACH,
        WARNING,
        FAILURE,
        END;

        /** The spelling in results. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
