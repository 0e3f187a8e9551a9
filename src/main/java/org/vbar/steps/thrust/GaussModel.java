package org.vbar.steps.thrust;

import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.MathUtils;
import org.hipparchus.util.SinCos;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.plan.GuidanceModel;

/**
 * Gauss's equations under thrust and J2, with the true longitude in place of time. A thrust that is laid out by
 * longitude stays at its place on the orbit however much the period changes, so the equations are nearly linear even
 * between very different orbits.
 */
final class GaussModel {
    /** The elements are singular at half a turn from their axis. No orbit is to be tilted further than this. */
    private static final double MOST_TILT = Math.toRadians(135);

    private final CentralBody body;
    private final double j2;
    private final Rotation axes;
    private final Vector3D pole;
    private final double surfaceSpeed;

    /** In axes that suit both orbits. */
    GaussModel(GuidanceModel model, State from, State to) {
        body = from.body();
        j2 = model.environment().j2();
        surfaceSpeed = body.circularSpeed(body.radius());
        Vector3D first = from.momentum().normalize();
        Vector3D last = to.momentum().normalize();
        Vector3D between = first.add(last).getNorm() < 1e-6 ? from.position() : first.add(last);
        Vector3D north = model.propagator().pole(from.time());
        Vector3D up = north.dotProduct(between) < 0 ? north.negate() : north;
        // J2 turns the planes about the pole, so only their tilt from that is lasting.
        if (j2 == 0 || Math.max(Vector3D.angle(up, first), Vector3D.angle(up, last)) > MOST_TILT) {
            up = between;
        }
        axes = new Rotation(up, up.orthogonal(), Vector3D.PLUS_K, Vector3D.PLUS_I);
        pole = axes.applyTo(north);
    }

    Equinoctial elements(State state) {
        Vector3D normal = axes.applyTo(state.momentum()).normalize();
        double hx = -normal.getY() / (1 + normal.getZ());
        double hy = normal.getX() / (1 + normal.getZ());
        Vector3D e = axes.applyTo(state.eccentricityVector());
        return new Equinoctial(
                state.momentum().getNorm() / (surfaceSpeed * body.radius()),
                e.dotProduct(firstAxis(hx, hy)),
                e.dotProduct(secondAxis(hx, hy)),
                hx,
                hy,
                state.time());
    }

    /** The true longitude, on the lap that is nearest to a given one. */
    double longitude(State state, double near) {
        Equinoctial x = elements(state);
        Vector3D position = axes.applyTo(state.position());
        return MathUtils.normalizeAngle(
                FastMath.atan2(
                        position.dotProduct(secondAxis(x.hx(), x.hy())),
                        position.dotProduct(firstAxis(x.hx(), x.hy()))),
                near);
    }

    double radius(Equinoctial x, SinCos longitude) {
        return body.radius() * x.size() * x.size() / x.nearness(longitude);
    }

    /** A state with the right time and position, for asking about the shadow. */
    State place(Equinoctial x, SinCos longitude) {
        double radius = radius(x, longitude);
        Vector3D position = new Vector3D(
                radius * longitude.cos(),
                firstAxis(x.hx(), x.hy()),
                radius * longitude.sin(),
                secondAxis(x.hx(), x.hy()));
        return new State(x.time(), axes.applyInverseTo(position), Vector3D.ZERO, 1, body);
    }

    /** The seconds that a radian of longitude takes in two-body motion. */
    double pace(Equinoctial x, SinCos longitude) {
        double nearness = x.nearness(longitude);
        return body.radius() / surfaceSpeed * x.size() * x.size() * x.size() / (nearness * nearness);
    }

    /** What thrust and J2 add to two-body motion over an angle, taken as acting at one longitude. */
    Equinoctial kick(Equinoctial x, SinCos longitude, LocalVector thrust, double angle) {
        return rates(x.plus(angle / 2, rates(x, longitude, thrust)), longitude, thrust)
                .times(angle);
    }

    private Equinoctial rates(Equinoctial x, SinCos longitude, LocalVector thrust) {
        LocalVector push = j2 == 0 ? thrust : thrust.plus(flattening(x, longitude));
        double sin = longitude.sin();
        double cos = longitude.cos();
        double nearness = x.nearness(longitude);
        double lever = x.size() / surfaceSpeed;
        double radial = lever * push.radial();
        double along = lever * push.along() / nearness;
        double cross = lever * push.cross() / nearness;
        double twist = (x.hx() * sin - x.hy() * cos) * cross;
        double tilt = (1 + x.hx() * x.hx() + x.hy() * x.hy()) * cross / 2;
        double free = pace(x, longitude);
        double pace = free / (1 + free * twist);
        return new Equinoctial(
                pace * x.size() * along,
                pace * (radial * sin + ((nearness + 1) * cos + x.ex()) * along - x.ey() * twist),
                pace * (-radial * cos + ((nearness + 1) * sin + x.ey()) * along + x.ex() * twist),
                pace * tilt * cos,
                pace * tilt * sin,
                -pace * free * twist);
    }

    private LocalVector flattening(Equinoctial x, SinCos longitude) {
        double hx = x.hx();
        double hy = x.hy();
        double first = pole.dotProduct(firstAxis(hx, hy));
        double second = pole.dotProduct(secondAxis(hx, hy));
        double normal =
                (2 * (hy * pole.getX() - hx * pole.getY() + pole.getZ())) / (1 + hx * hx + hy * hy) - pole.getZ();
        double up = first * longitude.cos() + second * longitude.sin();
        double forward = second * longitude.cos() - first * longitude.sin();
        double radius = radius(x, longitude);
        double ratio = body.radius() / (radius * radius);
        double size = -1.5 * j2 * body.mu() * ratio * ratio;
        return new LocalVector(size * (1 - 3 * up * up), size * 2 * up * forward, size * 2 * up * normal);
    }

    private static Vector3D firstAxis(double hx, double hy) {
        double scale = 1 / (1 + hx * hx + hy * hy);
        return new Vector3D(scale * (1 + hx * hx - hy * hy), scale * 2 * hx * hy, -scale * 2 * hy);
    }

    private static Vector3D secondAxis(double hx, double hy) {
        double scale = 1 / (1 + hx * hx + hy * hy);
        return new Vector3D(scale * 2 * hx * hy, scale * (1 - hx * hx + hy * hy), scale * 2 * hx);
    }
}
