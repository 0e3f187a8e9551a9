package org.vbar.safety;

import org.vbar.orbit.LocalVector;

/**
 * A blunt cone that the chaser has to keep to while it is near the target.
 *
 * @param axis the unit vector from the apex outward
 * @param radius at the apex
 * @param length the range from the target within which it holds
 * @param entry the place of the step from which it holds; -1 for the start
 * @param exit that of the step from which it holds no longer
 */
public record Corridor(
        LocalVector apex, LocalVector axis, double halfAngle, double radius, double length, int entry, int exit) {
    /** The distance from the wall; negative inside. Behind the apex the wall is a half sphere. */
    double outside(LocalVector position) {
        LocalVector offset = position.minus(apex);
        double axial = offset.dot(axis);
        double lateral = offset.minus(axis.times(axial)).norm();
        double beyond = axial < 0 ? offset.norm() - radius : lateral - radius - axial * Math.tan(halfAngle);
        return beyond * Math.cos(halfAngle);
    }
}
