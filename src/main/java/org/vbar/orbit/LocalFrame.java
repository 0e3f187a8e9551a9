package org.vbar.orbit;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A vehicle's radial, along and cross unit vectors in EME2000. */
public record LocalFrame(Vector3D radial, Vector3D along, Vector3D cross) {
    public static LocalFrame of(Vector3D position, Vector3D velocity) {
        Vector3D radial = position.normalize();
        Vector3D cross = Products.cross(position, velocity).normalize();
        return new LocalFrame(radial, Products.cross(cross, radial), cross);
    }

    public Vector3D toInertial(LocalVector v) {
        return new Vector3D(
                v.radial() * radial.getX() + v.along() * along.getX() + v.cross() * cross.getX(),
                v.radial() * radial.getY() + v.along() * along.getY() + v.cross() * cross.getY(),
                v.radial() * radial.getZ() + v.along() * along.getZ() + v.cross() * cross.getZ());
    }

    public LocalVector toLocal(Vector3D v) {
        return new LocalVector(Products.dot(v, radial), Products.dot(v, along), Products.dot(v, cross));
    }
}
