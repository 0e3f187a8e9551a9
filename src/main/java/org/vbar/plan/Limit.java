package org.vbar.plan;

import org.vbar.units.Dimension;

/** What a docking port or a capture box holds the true flight to. */
public enum Limit {
    LATERAL_OFFSET(Cause.LATERAL_OFFSET, Dimension.LENGTH),
    CLOSING_SPEED(Cause.CLOSING_SPEED, Dimension.SPEED),
    LATERAL_SPEED(Cause.LATERAL_SPEED, Dimension.SPEED),
    CAPTURE_BOX(Cause.CAPTURE_BOX, Dimension.LENGTH),
    CAPTURE_SPEED(Cause.CAPTURE_SPEED, Dimension.SPEED);

    /**
     * How far a flight kept within a limit; negative if it did not.
     *
     * @param side which of the limit's bounds it is, from 0 to {@link #SIDES}: the most or the least speed, or an axis of a box
     */
    public record Margin(Limit limit, int side, double left) {}

    public static final int SIDES = 3;

    private final Cause cause;
    private final Dimension dimension;

    Limit(Cause cause, Dimension dimension) {
        this.cause = cause;
        this.dimension = dimension;
    }

    /** That of the failure by it. */
    public String key() {
        return cause.key();
    }

    public Dimension dimension() {
        return dimension;
    }
}
