package org.vbar.propagation.fast;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orekit.utils.Constants;
import org.vbar.environment.Environment;
import org.vbar.environment.Surfaces;
import org.vbar.environment.Surroundings;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.State;

/** The accelerations on one body other than the point mass's and thrust, in EME2000. For one thread. */
final class Forces {
    /** Orekit's solar pressure at one astronomical unit, times that distance squared. */
    private static final double SOLAR_FORCE = 4.56e-6 * 149597870e3 * 149597870e3;

    private static final double MOON_SPEED = 1100;

    private final Tables tables;
    private final CentralBody body;
    private final @Nullable Harmonics harmonics;
    private final @Nullable DensityTable density;
    private final double dragArea;
    private final double radiationArea;
    private final boolean sun;
    private final boolean companion;

    Forces(Tables tables, Surfaces surfaces) {
        Environment environment = tables.surroundings().environment();
        this.tables = tables;
        this.body = environment.body();
        this.harmonics = tables.harmonics();
        this.density = surfaces.dragArea() > 0 ? tables.density() : null;
        this.dragArea = surfaces.dragArea();
        this.radiationArea = environment.solarPressure() ? surfaces.radiationArea() : 0;
        this.sun = environment.sun();
        this.companion = environment.companion();
    }

    CentralBody body() {
        return body;
    }

    int degree() {
        return tables.surroundings().environment().degree();
    }

    /** See {@link Harmonics#flattening}. */
    double flattening() {
        return harmonics == null ? 0 : harmonics.flattening();
    }

    boolean hasDrag() {
        return density != null;
    }

    boolean hasSunOrMoon() {
        return sun || companion || radiationArea > 0;
    }

    /** The least time in which a state could reach the body's companion; infinite if that is left out. */
    double timeToCompanion(State state) {
        return companion
                ? tables.surroundings().companion().at(state.time()).distance(state.position())
                        / (state.speed() + MOON_SPEED)
                : Double.POSITIVE_INFINITY;
    }

    /** The body-fixed axes in the middle of a time's hour, row by row; the last row is the pole. */
    double[] attitude(double time) {
        return tables.attitudes().get((long) Math.floor(time * (1 / Tables.HOUR)));
    }

    /** Sets the acceleration of the body's harmonics. */
    void gravity(double time, double x, double y, double z, double inverseRadius, Triple out) {
        if (harmonics == null) {
            out.set(0, 0, 0);
            return;
        }
        double[] m = attitude(time);
        // Under 0.14 rad, where these series hold to 1e-8.
        double angle = body.rotation() * (time - (Math.floor(time * (1 / Tables.HOUR)) + 0.5) * Tables.HOUR);
        double square = angle * angle;
        double sin = angle * (1 - square * (1.0 / 6 - square * (1.0 / 120)));
        double cos = 1 - square * (0.5 - square * (1.0 / 24));
        double xx = cos * m[0] + sin * m[3];
        double xy = cos * m[1] + sin * m[4];
        double xz = cos * m[2] + sin * m[5];
        double yx = cos * m[3] - sin * m[0];
        double yy = cos * m[4] - sin * m[1];
        double yz = cos * m[5] - sin * m[2];
        harmonics.acceleration(
                xx * x + xy * y + xz * z, yx * x + yy * y + yz * z, m[6] * x + m[7] * y + m[8] * z, inverseRadius, out);
        out.set(
                xx * out.x + yx * out.y + m[6] * out.z,
                xy * out.x + yy * out.y + m[7] * out.z,
                xz * out.x + yz * out.y + m[8] * out.z);
    }

    /** Sets the acceleration of drag, in air that turns about the pole of an {@link #attitude}. */
    void drag(
            double time,
            Triple r,
            Triple v,
            double radius,
            double inverseRadius,
            double inverseMass,
            double[] attitude,
            Triple out) {
        if (density == null) {
            out.set(0, 0, 0);
            return;
        }
        double rho = density.density(time, r.x, r.y, r.z, radius, inverseRadius);
        double wx = body.rotation() * (attitude[7] * r.z - attitude[8] * r.y) - v.x;
        double wy = body.rotation() * (attitude[8] * r.x - attitude[6] * r.z) - v.y;
        double wz = body.rotation() * (attitude[6] * r.y - attitude[7] * r.x) - v.z;
        double scale = 0.5 * dragArea * inverseMass * Math.sqrt(wx * wx + wy * wy + wz * wz) * rho;
        out.set(scale * wx, scale * wy, scale * wz);
    }

    /**
     * Adds the pull of the Sun and the body's companion, and the push of sunlight.
     *
     * @param share the seconds of flight that this evaluation stands for
     */
    void addSunAndMoon(double time, Triple r, Triple v, double inverseMass, double share, Triple out) {
        Surroundings surroundings = tables.surroundings();
        if (companion) {
            addTide(surroundings.companionMu(), surroundings.companion().at(time), r, out);
        }
        Vector3D toSun = surroundings.sun().at(time);
        if (sun) {
            addTide(Surroundings.SUN_MU, toSun, r, out);
        }
        if (radiationArea > 0) {
            double x = r.x - toSun.getX();
            double y = r.y - toSun.getY();
            double z = r.z - toSun.getZ();
            double inverse = 1 / Math.sqrt(x * x + y * y + z * z);
            double push = SOLAR_FORCE * radiationArea * inverseMass * inverse * inverse * inverse;
            push *= light(r, v, x * inverse, y * inverse, z * inverse, inverse, share);
            out.add(push * x, push * y, push * z);
        }
    }

    private static void addTide(double mu, Vector3D other, Triple r, Triple out) {
        double x = other.getX() - r.x;
        double y = other.getY() - r.y;
        double z = other.getZ() - r.z;
        double near = x * x + y * y + z * z;
        double far = other.getNormSq();
        double direct = mu / (near * Math.sqrt(near));
        double onCentre = mu / (far * Math.sqrt(far));
        out.add(
                direct * x - onCentre * other.getX(),
                direct * y - onCentre * other.getY(),
                direct * z - onCentre * other.getZ());
    }

    /**
     * The lit part of an evaluation's share of time, given the direction of the rays. Spreading the shadow's edge over
     * that share keeps the impulse right without stopping the integrator at the edge.
     */
    private double light(
            Triple r, Triple v, double rayX, double rayY, double rayZ, double inverseDistance, double share) {
        double behind = r.x * rayX + r.y * rayY + r.z * rayZ;
        if (behind <= 0) {
            return 1;
        }
        double x = r.x - behind * rayX;
        double y = r.y - behind * rayY;
        double z = r.z - behind * rayZ;
        double aside = Math.sqrt(x * x + y * y + z * z) + 1;
        double limb = body.radius() * (1 - body.flattening() * z * z / (aside * aside));
        double swept = Math.abs(share * (x * v.x + y * v.y + z * v.z)) / aside;
        double penumbra = 2 * Constants.SUN_RADIUS * inverseDistance * behind;
        return Math.max(0, Math.min(1, 0.5 + (aside - limb) / Math.max(swept, penumbra)));
    }
}
