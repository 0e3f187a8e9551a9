package org.vbar.steps.orbit;

import java.util.OptionalDouble;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.vbar.orbit.PlaneChange;
import org.vbar.orbit.State;

/**
 * A wanted plane, by its osculating angles. One that is left out stays as it is.
 *
 * @param axes from those that the angles count in to EME2000
 */
public record WantedPlane(OptionalDouble inclination, OptionalDouble node, Rotation axes) {
    /** The turn that takes a state's plane there. */
    public PlaneChange from(State state) {
        Vector3D inertial = state.momentum().normalize();
        Vector3D pole = axes.applyInverseTo(inertial);
        // An equatorial orbit has no node of its own, so the new one is where the chaser is.
        double ownNode = Math.hypot(pole.getX(), pole.getY()) < 1e-9
                ? axes.applyInverseTo(state.position()).getAlpha()
                : PlaneChange.node(pole);
        return new PlaneChange(
                inertial,
                axes.applyTo(
                        PlaneChange.pole(inclination.orElse(PlaneChange.inclination(pole)), node.orElse(ownNode))));
    }

    /** The pole of the equator that the inclination counts from. */
    Vector3D north() {
        return axes.applyTo(Vector3D.PLUS_K);
    }
}
