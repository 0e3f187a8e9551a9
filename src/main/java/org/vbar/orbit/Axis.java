package org.vbar.orbit;

import java.util.List;
import java.util.Locale;

/** A local axis: up, horizontal and forward, or along the angular momentum. */
public enum Axis {
    RADIAL(0),
    ALONG(1),
    CROSS(2);

    private static final List<Axis> IN_ORDER = List.of(values());

    private final int index;

    Axis(int index) {
        this.index = index;
    }

    /** Its place among a vector's three components. */
    public int index() {
        return index;
    }

    public static Axis at(int index) {
        return IN_ORDER.get(index);
    }

    /** The spelling in scenarios and results. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
