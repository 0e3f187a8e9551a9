package org.vbar.plan;

import java.util.Locale;

/** The phases of a rendezvous, in their usual order. */
public enum Phase {
    LAUNCH,
    PHASING,
    HOMING,
    CLOSING,
    FINAL_APPROACH,
    DOCKING;

    /** The spelling in results. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
