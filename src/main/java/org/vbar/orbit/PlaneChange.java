package org.vbar.orbit;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.MathUtils;

/** The turn from one orbital plane to another, each given by its pole. */
public record PlaneChange(Vector3D from, Vector3D to) {
    /** The unit vector along the angular momentum of an orbit. */
    public static Vector3D pole(double inclination, double node) {
        double sine = FastMath.sin(inclination);
        return new Vector3D(sine * FastMath.sin(node), -sine * FastMath.cos(node), FastMath.cos(inclination));
    }

    public static double inclination(Vector3D pole) {
        return Vector3D.angle(pole, Vector3D.PLUS_K);
    }

    /** The right ascension of the ascending node; zero for an equatorial orbit. */
    public static double node(Vector3D pole) {
        return pole.getX() == 0 && pole.getY() == 0 ? 0 : FastMath.atan2(pole.getX(), -pole.getY());
    }

    /** The size of one burn that turns a horizontal velocity through an angle and changes its speed. */
    public static double cost(double speed, double newSpeed, double angle) {
        return FastMath.hypot(newSpeed - speed, 2 * Math.sqrt(speed * newSpeed) * FastMath.sin(angle / 2));
    }

    public double angle() {
        return Vector3D.angle(from, to);
    }

    /** Along the line where the planes cross, to the side where the burn is toward the old pole. */
    public Vector3D crossing() {
        return from.crossProduct(to);
    }

    /** The angle from the ascending node to the first crossing, under pi. The other is half a turn on. */
    public double argumentOfLatitude() {
        double angle = Conic.angle(new Vector3D(node(from), 0), crossing(), from);
        return Math.max(0, MathUtils.reduce(angle + 1e-12, Math.PI, 0) - 1e-12);
    }
}
