package org.vbar.navigation;

import java.util.List;
import java.util.Locale;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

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

    Vector3D value(Vector3D position, Vector3D velocity, Vector3D error) {
        return switch (this) {
            case RANGE -> new Vector3D(position.getNorm() + error.getX(), 0, 0);
            case RANGE_RATE -> new Vector3D(position.normalize().dotProduct(velocity) + error.getX(), 0, 0);
            case ANGLE -> position.add(error.crossProduct(position)).normalize();
            case POSITION -> position.add(error);
            case VELOCITY -> velocity.add(error);
        };
    }

    List<Component> components(Vector3D position, Vector3D velocity) {
        double range = position.getNorm();
        Vector3D none = Vector3D.ZERO;
        Vector3D first = Vector3D.PLUS_I;
        return switch (this) {
            case RANGE -> List.of(new Component(first, position.normalize(), none, first));
            case RANGE_RATE -> {
                Vector3D sight = position.normalize();
                Vector3D turning = new Vector3D(1 / range, velocity, -sight.dotProduct(velocity) / range, sight);
                yield List.of(new Component(first, turning, sight, first));
            }
            case ANGLE -> {
                Vector3D one = position.orthogonal();
                Vector3D other = position.normalize().crossProduct(one);
                yield List.of(
                        new Component(one, one.scalarMultiply(1 / range), none, other),
                        new Component(other, other.scalarMultiply(1 / range), none, one.negate()));
            }
            case POSITION ->
                AXES.stream().map(axis -> new Component(axis, axis, none, axis)).toList();
            case VELOCITY ->
                AXES.stream().map(axis -> new Component(axis, none, axis, axis)).toList();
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
