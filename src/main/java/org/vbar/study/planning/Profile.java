package org.vbar.study.planning;

import java.util.Locale;

/** The shape of a plan. */
public enum Profile {
    /** Stable orbit, after the STS-134 rendezvous checklist. */
    SHUTTLE,
    /** After Gemini 10. */
    COELLIPTIC,
    /** The least velocity change. */
    OPTIMAL,
    /** A few revolutions, as Soyuz flies, with a slow last leg. */
    DIRECT,
    /** Spirals, drift and a low-thrust intercept. */
    LOW_THRUST;

    /** The spelling on the command line. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
