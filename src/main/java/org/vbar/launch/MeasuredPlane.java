package org.vbar.launch;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.NoSolutionException;
import org.vbar.orbit.State;
import org.vbar.units.Words;

/** What tracking found of the plane at cutoff. It turns the velocity about the vertical, and leaves the place alone. */
public sealed interface MeasuredPlane {
    /**
     * The turn to the left that gives a cutoff this figure.
     *
     * @param aim the normal of the plane that the ascent steered for
     * @throws NoSolutionException if no turn does
     */
    double yaw(State cutoff, Vector3D aim, Vector3D pole);

    /** Of the inertial velocity, clockwise from north. */
    record Heading(double angle) implements MeasuredPlane {
        @Override
        public double yaw(State cutoff, Vector3D aim, Vector3D pole) {
            LocalVector north = cutoff.frame().toLocal(pole);
            return Math.IEEEremainder(Math.atan2(north.cross(), north.along()) - angle, 2 * Math.PI);
        }
    }

    /** To the equator of date. */
    record Inclination(double angle) implements MeasuredPlane {
        /** A cutoff at the top of its orbit may pass the inclination by the rounding of a printed figure. */
        private static final double ROUNDING = Math.toRadians(0.01);

        @Override
        public double yaw(State cutoff, Vector3D aim, Vector3D pole) {
            LocalVector north = cutoff.frame().toLocal(pole);
            double latitude = Math.abs(Math.asin(north.radial()));
            if (latitude > Math.min(angle, Math.PI - angle) + ROUNDING) {
                throw new NoSolutionException(
                        "launch: the cutoff is %s from the equator, where no orbit inclined at %s passes. Check the epoch and ascent.inclination, or give the heading"
                                .formatted(Words.angle(latitude), Words.angle(angle)));
            }
            return leastTurn(north.cross(), -north.along(), Math.cos(angle));
        }
    }

    /** Across the plane that the ascent steered for, positive to the left. */
    record CrossSpeed(double speed) implements MeasuredPlane {
        @Override
        public double yaw(State cutoff, Vector3D aim, Vector3D pole) {
            LocalVector normal = cutoff.frame().toLocal(aim);
            double level = cutoff.angularRate() * cutoff.radius();
            double wanted = (speed - cutoff.radialRate() * normal.radial()) / level;
            if (Math.abs(wanted) > Math.hypot(normal.along(), normal.cross())) {
                throw new NoSolutionException("launch: no heading at the cutoff gives an out-of-plane speed of "
                        + Words.speed(speed) + ". Check the epoch and ascent.out_of_plane_speed");
            }
            return leastTurn(normal.along(), normal.cross(), wanted);
        }
    }

    /** The root of a cos x + b sin x = c that is nearest to zero. */
    private static double leastTurn(double a, double b, double c) {
        double middle = Math.atan2(b, a);
        return middle - Math.copySign(Math.acos(Math.max(-1, Math.min(1, c / Math.hypot(a, b)))), middle);
    }
}
