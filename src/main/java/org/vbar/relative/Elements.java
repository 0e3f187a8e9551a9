package org.vbar.relative;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.MathUtils;
import org.orekit.orbits.EquinoctialLongitudeArgumentUtility;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.NoSolutionException;
import org.vbar.orbit.State;

/**
 * Equinoctial elements, regular on circular and equatorial orbits. Their one singularity, at 180 degrees of
 * inclination, is avoided by {@link Equator}.
 *
 * @param meanMotion in place of the semi-major axis, because Keplerian drift is exactly linear in it
 * @param longitude the mean longitude
 * @param ex with ey, the eccentricity vector, at the longitude of perigee
 * @param hx with hy, the tangent of half the inclination, at the longitude of the node
 */
record Elements(CentralBody body, double meanMotion, double longitude, double ex, double ey, double hx, double hy) {
    Elements {
        if (!(meanMotion > 0 && ex * ex + ey * ey < 1 && Double.isFinite(meanMotion + longitude + hx + hy))) {
            throw new NoSolutionException(
                    "the linear model does not apply: it needs both vehicles on ellipses, going the same way round.");
        }
    }

    static Elements of(State state) {
        Vector3D w = state.momentum().normalize();
        double hx = -w.getY() / (1 + w.getZ());
        double hy = w.getX() / (1 + w.getZ());
        Vector3D f = firstAxis(hx, hy);
        Vector3D g = w.crossProduct(f);
        Vector3D e = state.eccentricityVector();
        double ex = e.dotProduct(f);
        double ey = e.dotProduct(g);
        double trueLongitude =
                FastMath.atan2(state.position().dotProduct(g), state.position().dotProduct(f));
        double longitude = EquinoctialLongitudeArgumentUtility.trueToMean(ex, ey, trueLongitude);
        return new Elements(state.body(), state.meanMotion(), longitude, ex, ey, hx, hy);
    }

    /** Two-body motion. */
    static State coast(State from, double seconds) {
        Equator plane = Equator.of(from.momentum(), from);
        Elements later = of(plane.into(from)).plus(new double[] {0, from.meanMotion() * seconds, 0, 0, 0, 0});
        return plane.outOf(later.state(from.time() + seconds, from.mass()));
    }

    State state(double time, double mass) {
        double eccentric =
                EquinoctialLongitudeArgumentUtility.meanToEccentric(ex, ey, MathUtils.normalizeAngle(longitude, 0));
        double sin = FastMath.sin(eccentric);
        double cos = FastMath.cos(eccentric);
        double beta = 1 / (1 + Math.sqrt(1 - ex * ex - ey * ey));
        double eCos = ex * cos + ey * sin;
        double eSin = ex * sin - ey * cos;
        double a = semiMajorAxis();
        double speed = Math.sqrt(body.mu() / a) / (1 - eCos);
        Vector3D f = firstAxis(hx, hy);
        Vector3D g = new Vector3D(2 * hx * hy, 1 - hx * hx + hy * hy, 2 * hx).scalarMultiply(1 / (1 + tiltSquared()));
        return new State(
                time,
                new Vector3D(a * (cos - ex + beta * ey * eSin), f, a * (sin - ey - beta * ex * eSin), g),
                new Vector3D(speed * (beta * ey * eCos - sin), f, speed * (cos - beta * ex * eCos), g),
                mass,
                body);
    }

    double semiMajorAxis() {
        return Math.cbrt(body.mu() / (meanMotion * meanMotion));
    }

    double tiltSquared() {
        return hx * hx + hy * hy;
    }

    /** The differences in the order of the components; the longitude's is the shorter way round. */
    double[] minus(Elements other) {
        return new double[] {
            meanMotion - other.meanMotion,
            MathUtils.normalizeAngle(longitude - other.longitude, 0),
            ex - other.ex,
            ey - other.ey,
            hx - other.hx,
            hy - other.hy
        };
    }

    Elements plus(double[] d) {
        return new Elements(body, meanMotion + d[0], longitude + d[1], ex + d[2], ey + d[3], hx + d[4], hy + d[5]);
    }

    private static Vector3D firstAxis(double hx, double hy) {
        return new Vector3D(1 + hx * hx - hy * hy, 2 * hx * hy, -2 * hy).scalarMultiply(1 / (1 + hx * hx + hy * hy));
    }
}
