package org.vbar.navigation;

import java.util.List;
import java.util.Locale;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.vbar.orbit.Products;

/**
 * What a sensor can measure, as a function of the chaser's position and velocity in the target's rotating axes. Values
 * and errors are vectors; a single number is the first component.
 */
public enum Observable {
    RANGE(1),
    RANGE_RATE(1),
    /** The line of sight. Its error is a small turn about all three axes, so that no direction is singular. */
    ANGLE(3),
    POSITION(3),
    VELOCITY(3);

    private static final List<Vector3D> AXES = List.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K);

    private static final List<Component> OF_POSITION = AXES.stream()
            .map(axis -> new Component(axis, axis, Vector3D.ZERO, axis))
            .toList();
    private static final List<Component> OF_VELOCITY = AXES.stream()
            .map(axis -> new Component(axis, Vector3D.ZERO, axis, axis))
            .toList();

    private final int errors;

    Observable(int errors) {
        this.errors = errors;
    }

    /** One number of a measurement: the value's part along an axis, and its gradients. */
    record Component(Vector3D axis, Vector3D byPosition, Vector3D byVelocity, Vector3D byError) {}

    /** The spelling in scenarios. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** How many components its error has. */
    int errors() {
        return errors;
    }

    /** How many independent numbers a reading has. */
    int numbers() {
        return this == ANGLE ? 2 : errors;
    }

    Vector3D value(Vector3D position, Vector3D velocity, Vector3D error) {
        return switch (this) {
            case RANGE -> new Vector3D(position.getNorm() + error.getX(), 0, 0);
            case RANGE_RATE -> new Vector3D(Products.dot(position.normalize(), velocity) + error.getX(), 0, 0);
            case ANGLE -> position.add(Products.cross(error, position)).normalize();
            case POSITION -> position.add(error);
            case VELOCITY -> velocity.add(error);
        };
    }

    List<Component> components(Vector3D position, Vector3D velocity) {
        double range = position.getNorm();
        Vector3D sight = position.scalarMultiply(1 / range);
        Vector3D none = Vector3D.ZERO;
        Vector3D first = Vector3D.PLUS_I;
        return switch (this) {
            case RANGE -> List.of(new Component(first, sight, none, first));
            case RANGE_RATE -> {
                Vector3D turning = velocity.subtract(sight.scalarMultiply(Products.dot(sight, velocity)))
                        .scalarMultiply(1 / range);
                yield List.of(new Component(first, turning, sight, first));
            }
            case ANGLE -> {
                Vector3D one = position.orthogonal();
                Vector3D other = Products.cross(sight, one);
                yield List.of(
                        new Component(one, one.scalarMultiply(1 / range), none, other),
                        new Component(other, other.scalarMultiply(1 / range), none, one.negate()));
            }
            case POSITION -> OF_POSITION;
            case VELOCITY -> OF_VELOCITY;
        };
    }

    /**
     * The mean square of the second-order term that the gradients leave out. Counted as noise, it keeps a fine sensor
     * from making the filter too sure of a coarse estimate.
     *
     * @param along the variance of the position along the line of sight
     * @param across the sum of its variances across that line
     * @param speed the sum of the variances of the velocity
     */
    double curvature(double range, double along, double across, double speed) {
        double turn = across / (range * range);
        return switch (this) {
            case RANGE -> turn * across;
            case RANGE_RATE -> turn * speed;
            case ANGLE -> turn * along / (range * range);
            case POSITION, VELOCITY -> 0;
        };
    }
}
