package org.vbar.steps.thrust;

import java.util.function.IntToDoubleFunction;
import org.hipparchus.util.SinCos;

/**
 * An orbit in modified equinoctial elements (Walker, Ireland and Owens, 1985), and the time at which a vehicle passes
 * some true longitude on it; or a difference of two such. Low thrust changes the elements only slowly.
 *
 * @param size the root of the semi-latus rectum, in radii of the central body
 * @param ex with ey, the eccentricity vector
 * @param hx with hy, the tangent of half the inclination, at the longitude of the node
 */
record Equinoctial(double size, double ex, double ey, double hx, double hy, double time) {
    static final Equinoctial ZERO = new Equinoctial(0, 0, 0, 0, 0, 0);

    static Equinoctial of(IntToDoubleFunction component) {
        return new Equinoctial(
                component.applyAsDouble(0),
                component.applyAsDouble(1),
                component.applyAsDouble(2),
                component.applyAsDouble(3),
                component.applyAsDouble(4),
                component.applyAsDouble(5));
    }

    double get(int index) {
        return switch (index) {
            case 0 -> size;
            case 1 -> ex;
            case 2 -> ey;
            case 3 -> hx;
            case 4 -> hy;
            default -> time;
        };
    }

    Equinoctial plus(double factor, Equinoctial other) {
        return new Equinoctial(
                size + factor * other.size,
                ex + factor * other.ex,
                ey + factor * other.ey,
                hx + factor * other.hx,
                hy + factor * other.hy,
                time + factor * other.time);
    }

    Equinoctial minus(Equinoctial other) {
        return plus(-1, other);
    }

    Equinoctial times(double factor) {
        return ZERO.plus(factor, this);
    }

    double dot(Equinoctial other) {
        return size * other.size + ex * other.ex + ey * other.ey + hx * other.hx + hy * other.hy + time * other.time;
    }

    Equinoctial at(double newTime) {
        return new Equinoctial(size, ex, ey, hx, hy, newTime);
    }

    double eccentricity() {
        return Math.sqrt(ex * ex + ey * ey);
    }

    boolean isEllipse() {
        return size > 0 && eccentricity() < 1 && Double.isFinite(hx + hy + time);
    }

    /** The semi-latus rectum over the radius. */
    double nearness(SinCos longitude) {
        return 1 + ex * longitude.cos() + ey * longitude.sin();
    }
}
