package org.vbar.steps.thrust;

import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.MathUtils;
import org.vbar.orbit.Conic;
import org.vbar.orbit.NoSolutionException;
import org.vbar.orbit.PlaneChange;
import org.vbar.orbit.Spiral;
import org.vbar.orbit.State;
import org.vbar.plan.AimQuantity;
import org.vbar.plan.Cause;
import org.vbar.plan.Deviation;
import org.vbar.plan.MissionException;
import org.vbar.steps.orbit.WantedPlane;

/**
 * Edelbaum's steering to a circular orbit and a plane, in closed loop. The yaw is set anew each half revolution, where
 * it changes sides, as if the spiral began there.
 *
 * @param radius the semi-major axis to reach
 * @param allowance the velocity change that may still be spent
 */
public record Edelbaum(double radius, WantedPlane plane, double allowance) implements SteeringLaw {
    /** A change of sides that is nearer than this angle counts as made. */
    private static final double SLACK = 0.2;

    /** The law assumes a circle, and does nothing to bring one about. */
    private static final double MOST_ECCENTRIC = 0.5;

    /** Within this many m/s of the aim, the gravity field's own wobble could be chased for ever, so spending is capped. */
    private static final double NEARLY_THERE = 3;

    /** The share of gravity up to which the thrust counts as low. */
    private static final double LOW_THRUST = 0.01;

    /** The eccentricity up to which the spiral counts as ending on a circle. */
    private static final double ROUND = 0.02;

    public Edelbaum(double radius, WantedPlane plane) {
        this(radius, plane, Double.POSITIVE_INFINITY);
    }

    @Override
    public boolean hasAim() {
        return true;
    }

    @Override
    public double costFrom(State state) {
        return new Spiral(
                        state.body(), state.radius(), radius, plane.from(state).angle())
                .total();
    }

    /** The size and the plane count by the velocity change that is still to make, and the shape by the height. */
    @Override
    public List<Deviation> deviations(State start, State end, double j2) {
        double a = end.semiMajorAxis();
        if (!end.isBound()) {
            throw new MissionException(Cause.OFF_AIM, "the spiral ends on an escape path. Thrust more gently");
        }
        // J2 swings the osculating orbit by about this share in each revolution.
        double ripple = 2 * j2 * Math.pow(end.body().radius() / a, 2);
        double noise = ripple * end.speed() + NEARLY_THERE;
        double whole = costFrom(start);
        return List.of(
                new Deviation(
                        "the spiral ends short of its aim by",
                        AimQuantity.Kind.SPEED,
                        new Spiral(end.body(), a, radius, plane.from(end).angle()).total(),
                        noise + whole / 100,
                        10 * noise + whole / 10,
                        Cause.OFF_AIM,
                        "Thrust more gently, or add a step that trims it"),
                new Deviation(
                        "Edelbaum's law does not steer the eccentricity, and the height ends swinging by",
                        AimQuantity.Kind.LENGTH,
                        a * end.eccentricity(),
                        a * ROUND,
                        Double.POSITIVE_INFINITY,
                        Cause.OFF_AIM,
                        "Add a step that circularizes"));
    }

    @Override
    public Optional<String> caution(State state, double acceleration) {
        return acceleration > LOW_THRUST * state.body().mu() / (radius * radius)
                ? Optional.of("Edelbaum's law is for thrust under 1 % of gravity, so this spiral will end off its aim")
                : Optional.empty();
    }

    @Override
    public Stretch next(State state, double acceleration) {
        if (state.eccentricity() > MOST_ECCENTRIC) {
            throw new NoSolutionException("no solution: Edelbaum's law needs an orbit that stays near a circle, and the"
                    + " eccentricity is over 0.5. Circularize first, or thrust more gently");
        }
        PlaneChange turn = plane.from(state);
        Spiral spiral = new Spiral(state.body(), state.semiMajorAxis(), radius, turn.angle());
        // The angle since thrust toward the pole began to help; the other side helps from pi on.
        double phase = MathUtils.normalizeAngle(
                Conic.angle(turn.crossing(), state.position(), state.momentum()) + Math.PI / 2, Math.PI - SLACK);
        int half = phase < Math.PI - SLACK ? 0 : 1;
        double left = (half + 1) * Math.PI - phase;
        double allowed = spiral.total() < NEARLY_THERE ? Math.min(allowance, 1.7 * spiral.total()) : allowance;
        if (Math.min(spiral.total(), allowed) > acceleration * Conic.timeThrough(state, Math.max(left, Math.PI))) {
            SteeringLaw then = new Edelbaum(radius, plane, allowed - acceleration * Conic.timeThrough(state, left));
            return stretch(state, 0, left, half, spiral, 1, Optional.of(then));
        }
        // The averaged law is exact only over a whole half revolution, so the last is flown whole, throttled back.
        boolean whole = left > Math.PI - SLACK;
        double from = whole ? 0 : left;
        double to = whole ? left : left + Math.PI;
        double seconds = Conic.timeThrough(state, to) - Conic.timeThrough(state, from);
        double throttle = Math.min(1, spiral.total() / (acceleration * seconds));
        return stretch(state, from, to, whole ? half : half + 1, spiral, throttle, Optional.empty());
    }

    private static Stretch stretch(
            State state, double from, double to, int half, Spiral spiral, double throttle, Optional<SteeringLaw> then) {
        double forward = throttle * FastMath.cos(spiral.yaw());
        double aside = throttle * FastMath.sin(spiral.yaw()) * (half % 2 == 0 ? 1 : -1);
        return new Stretch(
                state.time() + Conic.timeThrough(state, from),
                state.time() + Conic.timeThrough(state, to),
                now -> new Vector3D(
                        forward / now.speed(),
                        now.velocity(),
                        aside,
                        now.momentum().normalize()),
                then);
    }
}
