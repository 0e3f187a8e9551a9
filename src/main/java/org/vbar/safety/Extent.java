package org.vbar.safety;

import org.vbar.orbit.LocalVector;

/** Limits on the chaser's radial and along-track position. It may be anywhere out of plane. */
record Extent(double lowest, double highest, double hindmost, double foremost) {

    private static final double FAR = Double.POSITIVE_INFINITY;
    static final Extent ANYWHERE = new Extent(-FAR, FAR, -FAR, FAR);
    static final Extent NOWHERE = new Extent(FAR, -FAR, FAR, -FAR);

    /** The limits that hold between two times. */
    @FunctionalInterface
    interface OverTime {
        Extent between(double from, double to);
    }

    /** Both, and all that lies between them. */
    Extent with(Extent other) {
        return new Extent(
                Math.min(lowest, other.lowest),
                Math.max(highest, other.highest),
                Math.min(hindmost, other.hindmost),
                Math.max(foremost, other.foremost));
    }

    /** The least distance from the target, as a part of an ellipsoid's size. */
    double depth(LocalVector semiAxes) {
        double radial = Math.max(0, Math.max(lowest, -highest)) / semiAxes.radial();
        double along = Math.max(0, Math.max(hindmost, -foremost)) / semiAxes.along();
        return Math.sqrt(radial * radial + along * along);
    }
}
