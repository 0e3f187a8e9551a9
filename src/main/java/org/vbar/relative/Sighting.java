package org.vbar.relative;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.vbar.orbit.State;

/** The target as the chaser sees it. Where the two coincide, each of these is zero. */
public final class Sighting {
    private Sighting() {}

    public static double range(State chaser, State target) {
        return chaser.position().distance(target.position());
    }

    public static double rangeRate(State chaser, State target) {
        Vector3D line = target.position().subtract(chaser.position());
        double range = line.getNorm();
        return range == 0 ? 0 : line.dotProduct(target.velocity().subtract(chaser.velocity())) / range;
    }

    /** Above the chaser's horizontal plane, from -90 to 90 degrees, ahead and behind alike. */
    public static double elevation(State chaser, State target) {
        Vector3D line = target.position().subtract(chaser.position());
        Vector3D up = chaser.position().normalize();
        return FastMath.atan2(line.dotProduct(up), line.crossProduct(up).getNorm());
    }
}
