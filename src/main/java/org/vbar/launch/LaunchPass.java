package org.vbar.launch;

import java.util.Locale;

/** Which of the two daily crossings of an orbit's plane: the one where the orbit runs north, or south. */
public enum LaunchPass {
    NORTH,
    SOUTH;

    /** The spelling in scenarios and results. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
