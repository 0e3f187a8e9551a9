package org.vbar.environment;

import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;

/**
 * The Moon's attitude by the IAU's model of 2009 (Archinal and others, 2011, table 2). It gives the mean-Earth axes,
 * those of lunar maps, to about 150 m on the surface.
 */
final class MoonRotation {
    /** An argument at J2000 and its rate a day, then its terms in the pole's two angles and the meridian, in degrees. */
    private static final double[][] TERMS = {
        {125.045, -0.0529921, -3.8787, 1.5419, 3.5610},
        {250.089, -0.1059842, -0.1204, 0.0239, 0.1208},
        {260.008, 13.0120009, 0.0700, -0.0278, -0.0642},
        {176.625, 13.3407154, -0.0172, 0.0068, 0.0158},
        {357.529, 0.9856003, 0, 0, 0.0252},
        {311.589, 26.4057084, 0.0072, -0.0029, -0.0066},
        {134.963, 13.0649930, 0, 0.0009, -0.0047},
        {276.617, 0.3287146, 0, 0, -0.0046},
        {34.226, 1.7484877, 0, 0, 0.0028},
        {15.134, -0.1589763, -0.0052, 0.0008, 0.0052},
        {119.743, 0.0036096, 0, 0, 0.0040},
        {239.961, 0.1643573, 0, 0, 0.0019},
        {25.053, 12.9590088, 0.0043, -0.0009, -0.0044}
    };

    /** The model counts from noon TT on 2000-01-01, and Orekit from noon TAI. */
    private static final double TT_MINUS_TAI = 32.184;

    private final Rotation equator;
    private final double meridian;

    MoonRotation(AbsoluteDate date) {
        double days = (date.durationFrom(AbsoluteDate.ARBITRARY_EPOCH) + TT_MINUS_TAI) / Constants.JULIAN_DAY;
        double ascension = 269.9949 + 0.0031 * days / 36525;
        double declination = 66.5392 + 0.0130 * days / 36525;
        double turned = 38.3213 + 13.17635815 * days - 1.4e-12 * days * days;
        for (double[] term : TERMS) {
            double argument = Math.toRadians(term[0] + term[1] * days);
            ascension += term[2] * FastMath.sin(argument);
            declination += term[3] * FastMath.cos(argument);
            turned += term[4] * FastMath.sin(argument);
        }
        Vector3D pole = new Vector3D(Math.toRadians(ascension), Math.toRadians(declination));
        this.equator = new Rotation(pole, Vector3D.PLUS_K.crossProduct(pole), Vector3D.PLUS_K, Vector3D.PLUS_I);
        this.meridian = Math.toRadians(turned);
    }

    /** From EME2000 to the Moon's equator of date, with x where that rises through EME2000's equator. */
    Rotation toEquator() {
        return equator;
    }

    /** From EME2000 to Moon-fixed axes. */
    Rotation toFixed() {
        return new Rotation(Vector3D.PLUS_K, meridian, RotationConvention.FRAME_TRANSFORM).applyTo(equator);
    }
}
