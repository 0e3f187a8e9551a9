package org.vbar.relative;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.vbar.orbit.State;

/**
 * All that a linear model may know at the start of a leg. Only {@code j2} looks beyond the target's state.
 *
 * @param j2 zero where gravity is a point mass
 */
public record Reference(State target, double j2, Drag onTarget, Drag onChaser) {
    /** The drag on one vehicle. */
    @FunctionalInterface
    public interface Drag {
        Drag NONE = state -> Vector3D.ZERO;

        /** In EME2000, were the vehicle in this state. */
        Vector3D acceleration(State state);
    }

    public static Reference withoutDrag(State target, double j2) {
        return new Reference(target, j2, Drag.NONE, Drag.NONE);
    }
}
