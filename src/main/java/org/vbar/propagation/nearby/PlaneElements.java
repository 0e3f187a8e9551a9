package org.vbar.propagation.nearby;

import org.hipparchus.util.FastMath;
import org.hipparchus.util.MathUtils;
import org.hipparchus.util.SinCos;
import org.vbar.orbit.LocalFrame;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;

/**
 * Equinoctial elements in the axes of a plane near the orbit's own, so that no inclination is singular. Two-body motion
 * is linear in them, whatever the departure. They are converted thousands of times in a sample, so each way takes one
 * trigonometric call and no general solver.
 *
 * @param pace seconds a radian of mean motion; NaN if the orbit is open
 * @param longitude the mean longitude
 */
record PlaneElements(double time, double pace, double ex, double ey, double hx, double hy, double longitude) {

    /** Halley's method needs no more for Kepler's equation at the eccentricities that are tabulated. */
    private static final int KEPLER_STEPS = 2;

    static PlaneElements of(State state, LocalFrame plane) {
        double mu = state.body().mu();
        LocalVector r = plane.toLocal(state.position());
        LocalVector v = plane.toLocal(state.velocity());
        double wx = r.along() * v.cross() - r.cross() * v.along();
        double wy = r.cross() * v.radial() - r.radial() * v.cross();
        double wz = r.radial() * v.along() - r.along() * v.radial();
        double momentum = Math.sqrt(wx * wx + wy * wy + wz * wz);
        double hx = -wy / (momentum + wz);
        double hy = wx / (momentum + wz);
        LocalVector f = first(hx, hy);
        LocalVector g = second(hx, hy);
        double x = r.dot(f);
        double y = r.dot(g);
        double inverse = 1 / Math.sqrt(x * x + y * y);
        double a = 1 / (2 * inverse - v.dot(v) / mu);
        double ex = momentum * v.dot(g) / mu - x * inverse;
        double ey = -momentum * v.dot(f) / mu - y * inverse;
        double root = Math.sqrt(1 - ex * ex - ey * ey);
        double beta = 1 / (1 + root);
        double cos = ex + ((1 - ex * ex * beta) * x - ex * ey * beta * y) / (a * root);
        double sin = ey + ((1 - ey * ey * beta) * y - ex * ey * beta * x) / (a * root);
        return new PlaneElements(
                state.time(), a * Math.sqrt(a / mu), ex, ey, hx, hy, FastMath.atan2(sin, cos) + ey * cos - ex * sin);
    }

    private static LocalVector first(double hx, double hy) {
        return new LocalVector(1 + hx * hx - hy * hy, 2 * hx * hy, -2 * hy).times(1 / (1 + hx * hx + hy * hy));
    }

    private static LocalVector second(double hx, double hy) {
        return new LocalVector(2 * hx * hy, 1 - hx * hx + hy * hy, 2 * hx).times(1 / (1 + hx * hx + hy * hy));
    }

    /** The seconds to a longitude, within half a revolution either way. */
    double timeTo(double other) {
        return pace * MathUtils.normalizeAngle(other - longitude, 0);
    }

    /** A vehicle on these elements, carried over the instant to another time. */
    State state(double at, State vehicle, LocalFrame plane) {
        double mean = longitude + (at - time) / pace;
        SinCos turn = FastMath.sinCos(mean);
        double sin = turn.sin();
        double cos = turn.cos();
        double lead = 0;
        for (int step = 0; step < KEPLER_STEPS; step++) {
            double miss = lead + ey * cos - ex * sin;
            double slope = 1 - ex * cos - ey * sin;
            double move = -miss / (slope - 0.5 * miss * (ex * sin - ey * cos) / slope);
            double square = move * move;
            double sinMove = move * (1 - square / 6 * (1 - square / 20 * (1 - square / 42)));
            double cosMove = 1 - square / 2 * (1 - square / 12 * (1 - square / 30 * (1 - square / 56)));
            double turned = sin * cosMove + cos * sinMove;
            cos = cos * cosMove - sin * sinMove;
            sin = turned;
            lead += move;
        }
        double a = Math.cbrt(vehicle.body().mu() * pace * pace);
        double beta = 1 / (1 + Math.sqrt(1 - ex * ex - ey * ey));
        double xx = 1 - ey * ey * beta;
        double yy = 1 - ex * ex * beta;
        double xy = ex * ey * beta;
        double speed = a / (pace * (1 - ex * cos - ey * sin));
        LocalVector f = first(hx, hy);
        LocalVector g = second(hx, hy);
        LocalVector position = f.times(a * (xx * cos + xy * sin - ex)).plus(g.times(a * (yy * sin + xy * cos - ey)));
        LocalVector velocity = f.times(speed * (xy * cos - xx * sin)).plus(g.times(speed * (yy * cos - xy * sin)));
        return vehicle.moved(at, plane.toInertial(position), plane.toInertial(velocity));
    }
}
