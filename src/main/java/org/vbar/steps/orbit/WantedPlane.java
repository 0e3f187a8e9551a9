package org.vbar.steps.orbit;

import java.util.OptionalDouble;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.vbar.orbit.PlaneChange;
import org.vbar.orbit.State;

/** A wanted plane, by its osculating angles in EME2000. One that is left out stays as it is. */
public record WantedPlane(OptionalDouble inclination, OptionalDouble node) {
    /** The turn that takes a state's plane there. */
    public PlaneChange from(State state) {
        Vector3D pole = state.momentum().normalize();
        // An equatorial orbit has no node of its own, so the new one is where the chaser is.
        double ownNode =
                Math.hypot(pole.getX(), pole.getY()) < 1e-9 ? state.position().getAlpha() : PlaneChange.node(pole);
        return new PlaneChange(
                pole, PlaneChange.pole(inclination.orElse(PlaneChange.inclination(pole)), node.orElse(ownNode)));
    }
}
