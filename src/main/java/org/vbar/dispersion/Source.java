package org.vbar.dispersion;

import java.util.Locale;

/** The independent sources of error. Each has random streams of its own, so that changing one leaves the others be. */
public enum Source {
    LAUNCH_TIME,
    INITIAL_STATE,
    TARGET_STATE,
    NAVIGATION,
    EXECUTION,
    THRUST,
    ISP,
    MASS,
    DRAG_AREA,
    DENSITY;

    /** The spelling in scenarios and results. It also seeds the streams. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
