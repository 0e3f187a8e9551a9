package org.vbar.environment;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;

/**
 * Geometric positions in EME2000 from short series (Meeus, Astronomical Algorithms, chapters 25 and 47): the Sun to
 * 0.01 deg, the Moon to 0.05 deg. Orekit's analytical Sun holds the perihelion still, which costs 0.1 deg by 1966.
 */
final class SunAndMoon {
    private static final double OBLIQUITY = Math.toRadians(23.43929111);

    /** General precession in longitude, degrees a century: the series count from the equinox of date. */
    private static final double PRECESSION = 1.396971;

    /** Multiples of D, M, M' and F, then the terms in longitude (1e-6 deg) and distance (m). */
    private static final int[][] LONGITUDE_AND_DISTANCE = {
        {0, 0, 1, 0, 6288774, -20905355},
        {2, 0, -1, 0, 1274027, -3699111},
        {2, 0, 0, 0, 658314, -2955968},
        {0, 0, 2, 0, 213618, -569925},
        {0, 1, 0, 0, -185116, 48888},
        {0, 0, 0, 2, -114332, -3149},
        {2, 0, -2, 0, 58793, 246158},
        {2, -1, -1, 0, 57066, -152138},
        {2, 0, 1, 0, 53322, -170733},
        {2, -1, 0, 0, 45758, -204586},
        {0, 1, -1, 0, -40923, -129620},
        {1, 0, 0, 0, -34720, 108743},
        {0, 1, 1, 0, -30383, 104755},
        {2, 0, 0, -2, 15327, 10321},
        {0, 0, 1, 2, -12528, 0},
        {0, 0, 1, -2, 10980, 79661},
        {4, 0, -1, 0, 10675, -34782},
        {0, 0, 3, 0, 10034, -23210},
        {4, 0, -2, 0, 8548, -21636},
        {2, 1, -1, 0, -7888, 24208},
        {2, 1, 0, 0, -6766, 30824}
    };

    /** The same multiples, then the term in latitude (1e-6 deg). */
    private static final int[][] LATITUDE = {
        {0, 0, 0, 1, 5128122},
        {0, 0, 1, 1, 280602},
        {0, 0, 1, -1, 277693},
        {2, 0, 0, -1, 173237},
        {2, 0, -1, 1, 55413},
        {2, 0, -1, -1, 46271},
        {2, 0, 0, 1, 32573},
        {0, 0, 2, 1, 17198},
        {2, 0, 1, -1, 9266},
        {0, 0, 2, -1, 8822},
        {2, -1, 0, -1, 8216}
    };

    private SunAndMoon() {}

    static Vector3D sun(AbsoluteDate date) {
        double t = centuries(date);
        double anomaly = Math.toRadians(357.52911 + 35999.05029 * t);
        double centre = (1.914602 - 0.004817 * t) * FastMath.sin(anomaly)
                + 0.019993 * FastMath.sin(2 * anomaly)
                + 0.000289 * FastMath.sin(3 * anomaly);
        double e = 0.016708634 - 0.000042037 * t;
        double distance = 1.000001018 * (1 - e * e) / (1 + e * FastMath.cos(anomaly + Math.toRadians(centre)));
        double longitude = 280.46646 + (36000.76983 - PRECESSION) * t + centre;
        return fromEcliptic(longitude, 0, distance * Constants.IAU_2012_ASTRONOMICAL_UNIT);
    }

    static Vector3D moon(AbsoluteDate date) {
        double t = centuries(date);
        double[] arguments = {
            297.8501921 + 445267.1114034 * t,
            357.5291092 + 35999.0502909 * t,
            134.9633964 + 477198.8675055 * t,
            93.2720950 + 483202.0175233 * t
        };
        double longitude = 218.3164477 + (481267.88123421 - PRECESSION) * t;
        double distance = 385000560;
        for (int[] term : LONGITUDE_AND_DISTANCE) {
            double angle = angle(term, arguments);
            longitude += 1e-6 * term[4] * FastMath.sin(angle);
            distance += term[5] * FastMath.cos(angle);
        }
        double latitude = 0;
        for (int[] term : LATITUDE) {
            latitude += 1e-6 * term[4] * FastMath.sin(angle(term, arguments));
        }
        return fromEcliptic(longitude, latitude, distance);
    }

    private static double angle(int[] multiples, double[] degrees) {
        double sum = 0;
        for (int i = 0; i < degrees.length; i++) {
            sum += multiples[i] * degrees[i];
        }
        return Math.toRadians(sum);
    }

    private static double centuries(AbsoluteDate date) {
        return date.durationFrom(AbsoluteDate.ARBITRARY_EPOCH) / Constants.JULIAN_CENTURY;
    }

    private static Vector3D fromEcliptic(double longitudeDeg, double latitudeDeg, double distance) {
        Vector3D v = new Vector3D(Math.toRadians(longitudeDeg), Math.toRadians(latitudeDeg)).scalarMultiply(distance);
        double cos = FastMath.cos(OBLIQUITY);
        double sin = FastMath.sin(OBLIQUITY);
        return new Vector3D(v.getX(), cos * v.getY() - sin * v.getZ(), sin * v.getY() + cos * v.getZ());
    }
}
