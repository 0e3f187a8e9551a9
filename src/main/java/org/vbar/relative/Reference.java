package org.vbar.relative;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.vbar.orbit.State;

/**
 * All that a linear model may know at the start of a leg. Only {@code j2} looks beyond the target's state.
 *
 * @param j2 zero where gravity is a point mass
 * @param pole the axis of J2 in EME2000, which precession moves 0.056 degrees a decade
 */
public record Reference(State target, double j2, Vector3D pole, Drag onTarget, Drag onChaser) {
    /** The drag on one vehicle. */
    @FunctionalInterface
    public interface Drag {
        Drag NONE = state -> Vector3D.ZERO;

        /** In EME2000, were the vehicle in this state. */
        Vector3D acceleration(State state);
    }

    /** With the pole of the year 2000. */
    public static Reference withoutDrag(State target, double j2) {
        return new Reference(target, j2, Vector3D.PLUS_K, Drag.NONE, Drag.NONE);
    }
}
