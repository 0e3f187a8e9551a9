package org.vbar.orbit;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A body's figure, in the axes that turn with it. */
public record Ellipsoid(CentralBody body) {
    /** The point at a geodetic latitude and a height along the normal. */
    public Vector3D point(double latitude, double longitude, double height) {
        double squash = Math.pow(1 - body.flattening(), 2);
        double sin = Math.sin(latitude);
        double cos = Math.cos(latitude);
        double normal = body.radius() / Math.sqrt(cos * cos + squash * sin * sin);
        double fromAxis = (normal + height) * cos;
        return new Vector3D(
                fromAxis * Math.cos(longitude), fromAxis * Math.sin(longitude), (squash * normal + height) * sin);
    }

    /** How far from the centre a point is that has a geocentric latitude and a height along the normal. */
    public double radius(double geocentric, double height) {
        double latitude = geocentric;
        // Each pass shrinks the error of the latitude by about the flattening.
        for (int i = 0; i < 4; i++) {
            latitude += geocentric - point(latitude, 0, height).getDelta();
        }
        return point(latitude, 0, height).getNorm();
    }
}
