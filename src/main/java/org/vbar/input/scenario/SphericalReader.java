package org.vbar.input.scenario;

import static org.vbar.units.Dimension.ANGLE;
import static org.vbar.units.Dimension.LENGTH;
import static org.vbar.units.Dimension.SPEED;

import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.PVCoordinates;
import org.vbar.input.text.Section;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.Ellipsoid;

/** Reads a state as mission reports print it: a place over the turning body, and the inertial velocity there. */
final class SphericalReader {
    private SphericalReader() {}

    /**
     * The state in EME2000 axes, if the keys are sound.
     *
     * @param toFixed from EME2000 to the body's own axes, at the state's time
     */
    static Optional<PVCoordinates> read(Section keys, CentralBody body, Rotation toFixed) {
        double latitude = keys.get("latitude").between(ANGLE, "-90 deg", "90 deg");
        double longitude = keys.get("longitude").between(ANGLE, "-360 deg", "360 deg");
        Vector3D position;
        if (keys.oneOf("altitude", "radius").equals("altitude")) {
            position = new Ellipsoid(body)
                    .point(latitude, longitude, keys.get("altitude").nonNegative(LENGTH));
        } else {
            double radius = keys.get("radius").positive(LENGTH);
            keys.check(
                    radius >= body.radius() * (1 - body.flattening()),
                    "radius",
                    "is inside " + body.label() + ". It counts from the centre: for a height, write altitude");
            position = new Vector3D(longitude, latitude).scalarMultiply(radius);
        }
        double speed = keys.get("speed").positive(SPEED);
        double climb = keys.get("path_angle").between(ANGLE, "-90 deg", "90 deg");
        double heading = keys.get("heading").between(ANGLE, "-360 deg", "360 deg");
        if (!keys.isSound()) {
            return Optional.empty();
        }
        Vector3D up = position.normalize();
        // From the longitude, so that east has a meaning over a pole too.
        Vector3D east = new Vector3D(-Math.sin(longitude), Math.cos(longitude), 0);
        Vector3D level = new Vector3D(Math.cos(heading), up.crossProduct(east), Math.sin(heading), east);
        Vector3D velocity = new Vector3D(speed * Math.sin(climb), up, speed * Math.cos(climb), level);
        return Optional.of(new PVCoordinates(toFixed.applyInverseTo(position), toFixed.applyInverseTo(velocity)));
    }
}
