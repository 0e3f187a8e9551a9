package org.vbar.orbit;

import org.hipparchus.util.MathUtils;

/** Half an ellipse from an apsis of any conic to a circle. Burns are forward; negative brakes. */
public record Hohmann(Apsis from, double radius) {
    public double first() {
        return from.moveOpposite(radius);
    }

    public double second() {
        return Apsis.towards(from.body(), radius, from.radius()).circularize();
    }

    public double total() {
        return Math.abs(first()) + Math.abs(second());
    }

    public double duration() {
        return from.body().period((from.radius() + radius) / 2) / 2;
    }

    /** The angle that a target on the final circle covers meanwhile. */
    public double targetTravel() {
        return 2 * Math.PI * duration() / from.body().period(radius);
    }

    /** How far ahead that target must be at the first burn to be met, from -pi to pi. */
    public double leadAngle() {
        return MathUtils.normalizeAngle(Math.PI - targetTravel(), 0);
    }
}
