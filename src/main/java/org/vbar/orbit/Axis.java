package org.vbar.orbit;

import java.util.Locale;

/** A local axis: up, horizontal and forward, or along the angular momentum. */
public enum Axis {
    RADIAL,
    ALONG,
    CROSS;

    /** The spelling in scenarios and results. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
