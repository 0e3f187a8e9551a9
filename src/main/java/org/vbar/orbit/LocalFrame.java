package org.vbar.orbit;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A vehicle's radial, along and cross unit vectors in EME2000. */
public record LocalFrame(Vector3D radial, Vector3D along, Vector3D cross) {
    public static LocalFrame of(Vector3D position, Vector3D velocity) {
        Vector3D radial = position.normalize();
        Vector3D cross = position.crossProduct(velocity).normalize();
        return new LocalFrame(radial, cross.crossProduct(radial), cross);
    }

    public Vector3D toInertial(LocalVector v) {
        return new Vector3D(v.radial(), radial, v.along(), along, v.cross(), cross);
    }

    public LocalVector toLocal(Vector3D v) {
        return new LocalVector(v.dotProduct(radial), v.dotProduct(along), v.dotProduct(cross));
    }
}
