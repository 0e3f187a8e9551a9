package org.vbar.safety;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.propagation.RoughCoast;
import org.vbar.propagation.Trajectory;
import org.vbar.propagation.TrajectoryEndException;
import org.vbar.relative.Axes;
import org.vbar.relative.RelativeState;

/**
 * Bounds on where a drift can be, from its rough flight at about one time in each revolution. Between those times the
 * chaser is taken round the loop of linear relative motion, with room for all that this leaves out.
 */
final class Envelope {

    /** Rules nothing out. */
    static final Envelope UNKNOWN = new Envelope(List.of());

    /** In radians. Most drifts are closest at once, so the first loop is short and needs little room. */
    private static final double FIRST_LOOP = Math.PI / 2;

    /** Short of a revolution, so that a force which comes and goes with each cannot hide between two times. */
    private static final double LOOP = 1.8 * Math.PI;

    /** Parts of the motion's size: some times J2's ripple in the elements, and the terms of first order in eccentricity. */
    private static final double RIPPLE = 0.02;

    private static final double PER_ECCENTRICITY = 8;

    /** A rough coast's error is measured, not proved. */
    private static final double DOUBT = 3;

    /** Beyond the Hill sphere's radius over this, the tide of the body's companion is more than a ripple. */
    private static final double HILL_PARTS = 15;

    private final List<Loop> loops;

    private Envelope(List<Loop> loops) {
        this.loops = loops;
    }

    /** Unknown unless the target's orbit is nearly round, and the chaser keeps well clear of the air or the ground. */
    static Envelope of(RoughCoast chaser, Trajectory target, double from, double until) {
        List<Loop> loops = new ArrayList<>();
        try {
            RelativeOrbit first =
                    RelativeOrbit.of(target.at(from), chaser.flight().at(from));
            while (first.plain && first.time < until) {
                double time = Math.min(until, first.time + (loops.isEmpty() ? FIRST_LOOP : LOOP) / first.rate);
                RelativeOrbit last =
                        RelativeOrbit.of(target.at(time), chaser.flight().at(time));
                loops.add(Loop.of(first, last, DOUBT * chaser.error().applyAsDouble(time)));
                first = last;
            }
            return first.plain ? new Envelope(loops) : UNKNOWN;
        } catch (TrajectoryEndException lost) {
            return UNKNOWN;
        }
    }

    /** Whether the chaser is known to fly on until a time. */
    boolean reaches(double time) {
        return !loops.isEmpty() && time <= loops.get(loops.size() - 1).last.time;
    }

    /** All that the chaser can reach between two times, in curvilinear or in straight axes. */
    Extent between(double from, double to) {
        if (!reaches(to) || from < loops.get(0).first.time) {
            return Extent.ANYWHERE;
        }
        Extent extent = Extent.NOWHERE;
        for (Loop loop : loops) {
            if (loop.first.time > to) {
                break;
            }
            if (loop.last.time >= from) {
                extent = extent.with(loop.between(Math.max(from, loop.first.time), Math.min(to, loop.last.time)));
            }
        }
        return extent;
    }

    /**
     * The chaser's orbit less the target's, in metres. The chaser is at {@code height - up} and {@code lead - 2 ahead}.
     *
     * @param up the difference of the eccentricity vectors, along the target's radius
     * @param ahead the same along its track
     * @param swing the amplitude out of plane
     * @param rate the target's mean motion
     * @param plain whether the bounds hold on such an orbit
     */
    private record RelativeOrbit(
            double time,
            double height,
            double lead,
            double up,
            double ahead,
            double swing,
            double rate,
            double radius,
            double eccentricity,
            boolean plain) {

        static RelativeOrbit of(State target, State chaser) {
            CentralBody body = target.body();
            double axis = target.semiMajorAxis();
            double own = chaser.semiMajorAxis();
            double rate = target.meanMotion();
            Vector3D shape = target.eccentricityVector();
            Vector3D ownShape = chaser.eccentricityVector();
            LocalVector apart = target.frame().toLocal(ownShape.subtract(shape)).times(axis);
            RelativeState relative = Axes.CURVILINEAR.relative(target, chaser);
            boolean plain = PER_ECCENTRICITY * shape.getNorm() < 1
                    && axis < body.hillRadius() / HILL_PARTS
                    && own * (1 - ownShape.getNorm()) > body.radius() + 2 * body.safeAltitude();
            return new RelativeOrbit(
                    target.time(),
                    own - axis,
                    relative.position().along() + 2 * apart.along(),
                    apart.radial(),
                    apart.along(),
                    Math.abs(relative.position().cross())
                            + Math.abs(relative.velocity().cross()) / rate,
                    rate,
                    axis,
                    shape.getNorm(),
                    plain);
        }
    }

    /**
     * The motion from one relative orbit to the next.
     *
     * @param room what is added on every side, besides a part of the lead
     */
    private record Loop(RelativeOrbit first, RelativeOrbit last, double amplitude, double looseness, double room) {

        static Loop of(RelativeOrbit first, RelativeOrbit last, double error) {
            double angle = first.rate * (last.time - first.time);
            SinCos turn = FastMath.sinCos(angle);
            double amplitude = length(first.up, first.ahead);
            double looseness = RIPPLE + PER_ECCENTRICITY * Math.max(first.eccentricity, last.eccentricity);
            // Whatever pushed on either vehicle shows in how the last orbit differs from that of free motion. A push
            // midway bends the lead by 3/8 of the angle times the change of height.
            double sunk = Math.abs(last.height - first.height);
            double reshaped = length(
                    last.up - first.up * turn.cos() - first.ahead * turn.sin(),
                    last.ahead - first.ahead * turn.cos() + first.up * turn.sin());
            double slipped = Math.abs(last.lead - first.lead + 0.75 * angle * (first.height + last.height));
            double pushed = (1 + 0.375 * angle) * sunk + 2 * reshaped + slipped;
            double size = Math.abs(first.height) + 2 * amplitude + Math.max(first.swing, last.swing);
            // The terms of second order, and the difference between straight and curvilinear axes.
            double farthest = size + pushed + Math.max(Math.abs(first.lead), Math.abs(last.lead));
            return new Loop(
                    first,
                    last,
                    amplitude,
                    looseness,
                    error + pushed + looseness * (size + Math.abs(first.lead)) + farthest * farthest / first.radius);
        }

        Extent between(double from, double to) {
            double pace = (last.lead - first.lead) / (last.time - first.time);
            double early = first.lead + pace * (from - first.time);
            double late = first.lead + pace * (to - first.time);
            double margin = room + looseness * Math.abs(late - first.lead);
            double half = first.rate * (to - from) / 2;
            double up = 0;
            double ahead = 0;
            double upBy = amplitude;
            double aheadBy = amplitude;
            if (half < 1) {
                SinCos turn = FastMath.sinCos(first.rate * (from - first.time) + half);
                up = first.up * turn.cos() + first.ahead * turn.sin();
                ahead = first.ahead * turn.cos() - first.up * turn.sin();
                upBy = half * (Math.abs(ahead) + half * Math.abs(up) / 2);
                aheadBy = half * (Math.abs(up) + half * Math.abs(ahead) / 2);
            }
            return new Extent(
                    first.height - up - upBy - margin,
                    first.height - up + upBy + margin,
                    Math.min(early, late) - 2 * (ahead + aheadBy) - margin,
                    Math.max(early, late) - 2 * (ahead - aheadBy) + margin);
        }

        private static double length(double x, double y) {
            return Math.sqrt(x * x + y * y);
        }
    }
}
