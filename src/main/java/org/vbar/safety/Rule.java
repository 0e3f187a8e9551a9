package org.vbar.safety;

import java.util.Locale;

/** The kinds of safety rule. */
public enum Rule {
    APPROACH_ELLIPSOID("approach ellipsoid"),
    KEEP_OUT("keep-out sphere"),
    SEPARATION("tube about the V-bar"),
    CORRIDOR("approach corridor"),
    PASSIVE("passive safety");

    private final String label;

    Rule(String label) {
        this.label = label;
    }

    /** The spelling in scenarios and results. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
        return label;
    }
}
