package org.vbar.study.validity;

import java.util.Locale;

/** Why a linear model is wrong, in the order in which the ladder of truths adds the causes. */
public enum ErrorCause {
    LINEARIZATION("linearization"),
    ECCENTRICITY("eccentricity"),
    J2("J2"),
    HIGHER_GRAVITY("higher gravity"),
    DRAG("drag"),
    /** The Sun, the Moon, solar pressure, the scenario's events, and whatever a target that follows an ephemeris does besides. */
    OTHER("other forces");

    private final String label;

    ErrorCause(String label) {
        this.label = label;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
        return label;
    }
}
