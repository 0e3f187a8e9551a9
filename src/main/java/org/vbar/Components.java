package org.vbar;

import org.vbar.orbit.LocalVector;

/**
 * A vector by its named components.
 *
 * @param radial up
 * @param along horizontal, forward
 * @param cross along the angular momentum
 */
public record Components(double radial, double along, double cross) {
    static Components of(LocalVector vector) {
        return new Components(vector.radial(), vector.along(), vector.cross());
    }

    LocalVector vector() {
        return new LocalVector(radial, along, cross);
    }

    /** The vector's size. */
    public double norm() {
        return vector().norm();
    }
}
