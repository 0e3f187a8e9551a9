package org.vbar.dispersion;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The independent sources of error. Each has random streams of its own, so that changing one leaves the others be.
 *
 * <p>A source that scales a property is read, drawn, flown, linearized and budgeted on the strength of its line here.
 */
public enum Source {
    LAUNCH_TIME,
    INITIAL_STATE,
    TARGET_STATE,
    NAVIGATION,
    EXECUTION,
    THRUST(Property.THRUST, Scope.ENGINE),
    ISP(Property.ISP, Scope.ENGINE),
    MASS(Property.MASS, Scope.FLIGHT),
    DRAG_AREA(Property.DRAG, Scope.VEHICLE),
    DENSITY(Property.DRAG, Scope.FLIGHT),
    SOLAR_PRESSURE(Property.RADIATION, Scope.VEHICLE);

    /** What a source can make larger or smaller for a whole flight. The mass is the chaser's. */
    public enum Property {
        THRUST,
        ISP,
        MASS,
        DRAG,
        RADIATION
    }

    /** What has an error of its own. */
    public enum Scope {
        FLIGHT,
        VEHICLE,
        ENGINE
    }

    private final @Nullable Property property;
    private final Scope scope;

    Source() {
        this.property = null;
        this.scope = Scope.FLIGHT;
    }

    Source(Property property, Scope scope) {
        this.property = property;
        this.scope = scope;
    }

    /** Whether its error is a fraction of some property. */
    public boolean scales() {
        return property != null;
    }

    public boolean scales(Property other) {
        return property == other;
    }

    public Scope scope() {
        return scope;
    }

    /** The spelling in scenarios and results. It also seeds the streams. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
