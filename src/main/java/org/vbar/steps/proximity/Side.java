package org.vbar.steps.proximity;

import java.util.Arrays;
import java.util.Comparator;
import org.vbar.orbit.LocalVector;

/** The six sides of the target, for one who faces forward with the Earth underfoot. */
public enum Side {
    AHEAD(0, 1, 0),
    BEHIND(0, -1, 0),
    BELOW(-1, 0, 0),
    ABOVE(1, 0, 0),
    LEFT(0, 0, 1),
    RIGHT(0, 0, -1);

    private final int radial;
    private final int along;
    private final int cross;

    Side(int radial, int along, int cross) {
        this.radial = radial;
        this.along = along;
        this.cross = cross;
    }

    /** The unit vector from the target towards this side. */
    public LocalVector direction() {
        return new LocalVector(radial, along, cross);
    }

    static Side nearest(LocalVector position) {
        return Arrays.stream(values())
                .max(Comparator.comparingDouble(side -> side.direction().dot(position)))
                .orElseThrow();
    }
}
