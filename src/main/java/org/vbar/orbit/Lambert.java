package org.vbar.orbit;

import java.util.List;
import java.util.Locale;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;

/**
 * The conics that join two points in a given time, in the variables of Izzo, "Revisiting Lambert's problem" (2015).
 * Every root is bracketed before it is sought, so there is either an answer or a reason.
 */
public final class Lambert {
    /** Below this sine, about a centimetre in low orbit, two points are in line with the Earth's centre. */
    private static final double IN_LINE = 1e-9;

    /** How close x comes to the ends of (-1, 1), where the time of an ellipse is infinite. */
    private static final double EDGE = 1 - 1e-14;

    /** The inertial velocities at the two ends of a transfer. */
    public record Solution(Vector3D departure, Vector3D arrival) {}

    private Lambert() {}

    /**
     * One solution for no whole revolution, otherwise two, the smaller orbit first. A solution may pass through the
     * Earth.
     *
     * @param revolutions whole turns made on top of the angle between the points
     * @param normal any vector on the side of the wanted angular momentum; at 180 degrees it also gives the plane
     * @throws NoSolutionException if no orbit does it
     */
    public static List<Solution> solve(
            CentralBody body, Vector3D from, Vector3D to, double seconds, int revolutions, Vector3D normal) {
        if (!(seconds > 0) || Double.isInfinite(seconds) || revolutions < 0) {
            throw new NoSolutionException("a transfer needs a time above zero and zero or more revolutions");
        }
        Geometry geometry = Geometry.of(from, to, normal);
        double scale = Math.sqrt(2 * body.mu() / geometry.semiperimeter()) / geometry.semiperimeter();
        double wanted = seconds * scale;
        Curve curve = new Curve(geometry.lambda(), revolutions);
        if (revolutions == 0) {
            double fastest = 1;
            while (curve.time(fastest) > wanted && fastest < 1e6) {
                fastest *= 2;
            }
            return List.of(geometry.velocities(body, curve, curve.root(wanted, -EDGE, fastest)));
        }
        double quickest = Roots.between(curve::slope, -EDGE, EDGE);
        if (curve.time(quickest) > wanted) {
            throw new NoSolutionException(String.format(
                    Locale.ROOT,
                    "no orbit joins the two points in %.2f min with %d whole revolution%s: that takes at least %.2f"
                            + " min. Allow more time or fewer revolutions.",
                    seconds / 60,
                    revolutions,
                    revolutions == 1 ? "" : "s",
                    curve.time(quickest) / scale / 60));
        }
        return List.of(
                geometry.velocities(body, curve, curve.root(wanted, -EDGE, quickest)),
                geometry.velocities(body, curve, curve.root(wanted, quickest, EDGE)));
    }

    /** The triangle of the two points and the centre; the angle is swept about the unit vector pole. */
    private record Geometry(Vector3D from, Vector3D to, Vector3D pole, double angle) {
        static Geometry of(Vector3D from, Vector3D to, Vector3D normal) {
            for (Vector3D vector : List.of(from, to, normal)) {
                if (!(vector.getNorm() > 0) || Double.isInfinite(vector.getNorm())) {
                    throw new NoSolutionException(
                            "a transfer needs two points away from the centre of attraction and a sense of motion");
                }
            }
            Vector3D up = from.normalize();
            Vector3D across = up.crossProduct(to.normalize());
            double cosine = up.dotProduct(to.normalize());
            if (across.getNorm() > IN_LINE) {
                double shortWay = FastMath.atan2(across.getNorm(), cosine);
                return across.dotProduct(normal) >= 0
                        ? new Geometry(from, to, across.normalize(), shortWay)
                        : new Geometry(from, to, across.normalize().negate(), 2 * Math.PI - shortWay);
            }
            if (cosine > 0) {
                throw new NoSolutionException("the two points lie in one direction from the centre, so no"
                        + " single orbit joins them. Change the time or the aim, or use a phasing orbit.");
            }
            Vector3D forward = normal.normalize().crossProduct(up);
            if (forward.getNorm() < IN_LINE) {
                throw new NoSolutionException("the two points are 180 degrees apart and the normal lies along them, so"
                        + " the plane is unknown. Give a normal across the line between them.");
            }
            return new Geometry(from, to, up.crossProduct(forward).normalize(), Math.PI);
        }

        double semiperimeter() {
            return (from.getNorm() + to.getNorm() + from.distance(to)) / 2;
        }

        double lambda() {
            return Math.sqrt(from.getNorm() * to.getNorm()) * FastMath.cos(angle / 2) / semiperimeter();
        }

        Solution velocities(CentralBody body, Curve curve, double x) {
            double r1 = from.getNorm();
            double r2 = to.getNorm();
            double chord = from.distance(to);
            double gamma = Math.sqrt(body.mu() * semiperimeter() / 2);
            double y = curve.y(x);
            double common = curve.lambda() * y - x;
            double skew = (r1 - r2) / chord * (curve.lambda() * y + x);
            double momentum =
                    gamma * 2 * Math.sqrt(r1 * r2) * FastMath.sin(angle / 2) / chord * (y + curve.lambda() * x);
            return new Solution(
                    velocity(from, gamma * (common - skew), momentum),
                    velocity(to, -gamma * (common + skew), momentum));
        }

        private Vector3D velocity(Vector3D at, double radiusTimesRate, double momentum) {
            return new Vector3D(radiusTimesRate / at.getNormSq(), at, momentum / at.getNormSq(), pole.crossProduct(at));
        }
    }

    /** Scaled time of flight against x, which is under 1 on an ellipse and over 1 on a hyperbola. */
    private record Curve(double lambda, int revolutions) {
        double y(double x) {
            return Math.sqrt(1 - lambda * lambda * (1 - x) * (1 + x));
        }

        double time(double x) {
            double y = y(x);
            double eta = y - lambda * x;
            if (revolutions == 0 && Math.abs(x - 1) < 0.1) {
                // The closed form is 0/0 at the parabola: Battin's hypergeometric series takes over.
                double s = (1 - lambda - x * eta) / 2;
                double sum = 0;
                double term = 1;
                for (int k = 0; Math.abs(term) > 1e-17; k++) {
                    sum += term;
                    term *= s * (3 + k) / (2.5 + k);
                }
                return (eta * eta * eta * sum * 4 / 3 + 4 * lambda * eta) / 2;
            }
            double u = (1 - x) * (1 + x);
            double root = Math.sqrt(Math.abs(u));
            double psi = u > 0 ? FastMath.atan2(eta * root, x * y + lambda * u) : FastMath.asinh(eta * root);
            return ((psi + revolutions * Math.PI) / root - x + lambda * y) / u;
        }

        /** The derivative of the time, times 1 - x^2. */
        double slope(double x) {
            return 3 * time(x) * x - 2 + 2 * lambda * lambda * lambda * x / y(x);
        }

        double root(double wanted, double low, double high) {
            if (!((time(low) - wanted) * (time(high) - wanted) <= 0)) {
                throw new NoSolutionException("the time is out of all proportion to the distance. Check its unit.");
            }
            // The logarithm tames the poles at the ends of the bracket.
            return Roots.between(x -> FastMath.log(time(x) / wanted), low, high);
        }
    }
}
