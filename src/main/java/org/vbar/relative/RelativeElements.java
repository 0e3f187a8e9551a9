package org.vbar.relative;

import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;
import org.vbar.orbit.NoSolutionException;
import org.vbar.orbit.State;

/**
 * D'Amico's (2010) quasi-nonsingular relative orbital elements, each times the target's semi-major axis and so in
 * metres. They are those of the mean orbits where J2 acts, and count from the equator of EME2000.
 *
 * <p>Near the equator a small tilt moves the node far, and D'Amico's differences lose their meaning. There the chaser's
 * angles count from the target's node, tilted into the chaser's plane, which to first order is the same.
 *
 * @param da the difference of the semi-major axes
 * @param dlambda of the mean arguments of latitude, plus that of the nodes times the cosine of the inclination
 * @param dex with dey, of the eccentricity vectors, each counted from its node
 * @param dix of the inclinations
 * @param diy of the nodes, times the sine of the inclination
 */
public record RelativeElements(double da, double dlambda, double dex, double dey, double dix, double diy)
        implements Placement {
    /** The spellings in scenarios and results, in the order of the components. */
    public static final List<String> KEYS = List.of("da", "dlambda", "dex", "dey", "dix", "diy");

    private static final double NEAR_EQUATOR = Math.sin(Math.toRadians(1));
    /** Under this sine of the inclination there is no node to speak of, and the x axis stands for it. */
    private static final double NO_NODE = 1e-4;

    /** In the order of {@link #KEYS}. */
    public List<Double> values() {
        return List.of(da, dlambda, dex, dey, dix, diy);
    }

    /** Absent unless both vehicles are on ellipses. */
    public static Optional<RelativeElements> of(Reference reference, State chaser) {
        try {
            return Optional.of(between(mean(reference, reference.target()), mean(reference, chaser)));
        } catch (NoSolutionException notEllipses) {
            return Optional.empty();
        }
    }

    private static RelativeElements between(State target, State chaser) {
        Plane own = Plane.of(target);
        Plane other = Plane.of(chaser);
        double tilt = other.inclination() - own.inclination();
        double turn = MathUtils.normalizeAngle(other.node.getAlpha() - own.node.getAlpha(), 0);
        double aside = turn * own.sine();
        if (own.sine() < NEAR_EQUATOR) {
            Rotation tilting = new Rotation(own.normal, other.normal);
            Vector3D angles =
                    tilting.getAxis(RotationConvention.VECTOR_OPERATOR).scalarMultiply(tilting.getAngle());
            other = new Plane(tilting.applyTo(own.node), other.normal);
            tilt = angles.dotProduct(own.node);
            aside = angles.dotProduct(own.summit());
            turn = 0;
        }
        double[] gap = other.elements(chaser).minus(own.elements(target));
        double a = target.semiMajorAxis();
        return new RelativeElements(
                chaser.semiMajorAxis() - a,
                a * MathUtils.normalizeAngle(gap[1] + turn * own.normal.getZ(), 0),
                a * gap[2],
                a * gap[3],
                a * tilt,
                a * aside);
    }

    @Override
    public RelativeState beside(Reference reference) {
        try {
            State mean = chaser(mean(reference, reference.target()));
            Equator equator = Equator.of(reference.pole(), mean);
            return Axes.CURVILINEAR.relative(
                    reference.target(),
                    equator.outOf(new ShortPeriod(mean.body(), reference.j2()).osculating(equator.into(mean))));
        } catch (NoSolutionException notEllipses) {
            throw new NoSolutionException(
                    "relative elements need both vehicles on ellipses. Give smaller ones, or a position and a velocity");
        }
    }

    private State chaser(State target) {
        Plane own = Plane.of(target);
        double a = target.semiMajorAxis();
        double turn = 0;
        Plane other;
        if (own.sine() < NEAR_EQUATOR) {
            other = own.turned(new Vector3D(dix / a, own.node, diy / a, own.summit()));
        } else {
            turn = diy / a / own.sine();
            other = own.turned(own.node.scalarMultiply(dix / a)).turned(Vector3D.PLUS_K.scalarMultiply(turn));
        }
        Elements from = own.elements(target);
        Elements to = new Elements(
                target.body(),
                2 * Math.PI / target.body().period(a + da),
                from.longitude() + dlambda / a - turn * own.normal.getZ(),
                from.ex() + dex / a,
                from.ey() + dey / a,
                0,
                0);
        return other.axes().outOf(to.state(target.time(), 1));
    }

    private static State mean(Reference reference, State state) {
        if (!state.isBound() || state.momentum().getNormSq() == 0) {
            throw new NoSolutionException("no ellipse");
        }
        Equator equator = Equator.of(reference.pole(), state);
        return reference.j2() == 0
                ? state
                : equator.outOf(new ShortPeriod(state.body(), reference.j2()).mean(equator.into(state)));
    }

    /** An orbit's plane, with the direction in it from which angles count. */
    private record Plane(Vector3D node, Vector3D normal) {
        static Plane of(State state) {
            Vector3D normal = state.momentum().normalize();
            Vector3D node = Vector3D.PLUS_K.crossProduct(normal);
            return new Plane(
                    (node.getNorm() < NO_NODE ? Vector3D.PLUS_I.subtract(normal.getX(), normal) : node).normalize(),
                    normal);
        }

        double inclination() {
            return Vector3D.angle(Vector3D.PLUS_K, normal);
        }

        double sine() {
            return Math.hypot(normal.getX(), normal.getY());
        }

        /** A quarter of a turn past the node. */
        Vector3D summit() {
            return normal.crossProduct(node);
        }

        /** By a vector along the axis whose length is the angle. */
        Plane turned(Vector3D angles) {
            if (angles.getNormSq() == 0) {
                return this;
            }
            Rotation rotation = new Rotation(angles, angles.getNorm(), RotationConvention.VECTOR_OPERATOR);
            return new Plane(rotation.applyTo(node), rotation.applyTo(normal));
        }

        Equator axes() {
            return new Equator(new Rotation(normal, node, Vector3D.PLUS_K, Vector3D.PLUS_I));
        }

        Elements elements(State state) {
            return Elements.of(axes().into(state));
        }
    }
}
