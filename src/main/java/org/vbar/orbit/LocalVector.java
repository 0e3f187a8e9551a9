package org.vbar.orbit;

/** A vector by its radial, along and cross components. */
public record LocalVector(double radial, double along, double cross) {
    public static final LocalVector ZERO = new LocalVector(0, 0, 0);

    /** From the NASA and CCSDS axes: x forward, y against the angular momentum, z down. */
    public static LocalVector fromLvlh(double x, double y, double z) {
        return new LocalVector(-z, x, -y);
    }

    public double get(Axis axis) {
        return switch (axis) {
            case RADIAL -> radial;
            case ALONG -> along;
            case CROSS -> cross;
        };
    }

    public LocalVector with(Axis axis, double value) {
        return switch (axis) {
            case RADIAL -> new LocalVector(value, along, cross);
            case ALONG -> new LocalVector(radial, value, cross);
            case CROSS -> new LocalVector(radial, along, value);
        };
    }

    public LocalVector plus(LocalVector other) {
        return new LocalVector(radial + other.radial, along + other.along, cross + other.cross);
    }

    public LocalVector minus(LocalVector other) {
        return new LocalVector(radial - other.radial, along - other.along, cross - other.cross);
    }

    public LocalVector times(double factor) {
        return new LocalVector(factor * radial, factor * along, factor * cross);
    }

    /** Each component as a part of the same component of a size, such as an ellipsoid's semi-axes. */
    public LocalVector over(LocalVector size) {
        return new LocalVector(radial / size.radial, along / size.along, cross / size.cross);
    }

    public double dot(LocalVector other) {
        return radial * other.radial + along * other.along + cross * other.cross;
    }

    public double norm() {
        return Math.sqrt(dot(this));
    }
}
