package org.vbar.orbit;

import org.hipparchus.util.FastMath;

/**
 * A low-thrust transfer between circular orbits, after Edelbaum (1961). The thrust is weak beside gravity, so the
 * orbit stays a circle; it is yawed out of the plane, to one side and then the other each half revolution.
 *
 * @param from the first radius
 * @param to the last radius
 * @param turn the angle between the two planes
 */
public record Spiral(CentralBody body, double from, double to, double turn) {
    public Spiral {
        if (Math.abs(turn) >= 2) {
            throw new NoSolutionException(
                    "Edelbaum's spiral turns the plane by less than 114.6 deg; beyond that it passes through escape."
                            + " Split the turn in two.");
        }
    }

    public double total() {
        return PlaneChange.cost(speed(from), speed(to), Math.PI / 2 * turn);
    }

    /** The angle of the thrust from the velocity at the start, from 0 to pi. */
    public double yaw() {
        double half = Math.PI / 2 * Math.abs(turn);
        return FastMath.atan2(speed(to) * FastMath.sin(half), speed(from) - speed(to) * FastMath.cos(half));
    }

    private double speed(double radius) {
        return Apsis.circular(body, radius).speed();
    }
}
