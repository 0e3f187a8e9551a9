package org.vbar.orbit;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Products of vectors in plain arithmetic. Those of Hipparchus are in extended precision, at several times the cost. */
public final class Products {

    private Products() {}

    public static double dot(Vector3D a, Vector3D b) {
        return a.getX() * b.getX() + a.getY() * b.getY() + a.getZ() * b.getZ();
    }

    public static Vector3D cross(Vector3D a, Vector3D b) {
        return new Vector3D(
                a.getY() * b.getZ() - a.getZ() * b.getY(),
                a.getZ() * b.getX() - a.getX() * b.getZ(),
                a.getX() * b.getY() - a.getY() * b.getX());
    }
}
