package org.vbar.input.orbits;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.vbar.orbit.State;
import org.vbar.propagation.Trajectory;

/**
 * The motion between two rows of an ephemeris: a coast from the first, plus the small departure that brings it to the
 * second. No other row plays a part, so an uneven step or a burn nearby does no harm.
 */
final class RowInterval implements Trajectory {
    /** Beyond this angle of orbit, gravity bends the departure so much that a cubic would overshoot. */
    private static final double LONG_ARC = 1.5;

    /** How fast the forces that a model leaves out may change on a coast, in m/s3. */
    private static final double COASTING_JERK = 1e-6;

    /** The time in which a thrust may change by its own size. */
    private static final double THRUST_TIME = 100;

    /** Two rows, in order. */
    record Ends(State first, State last) {
        double step() {
            return last.time() - first.time();
        }

        /** About the angle of orbit between them. */
        double arc() {
            double radius = Math.min(first.radius(), last.radius());
            return Math.max(
                    step() * first.body().circularSpeed(radius) / radius,
                    Vector3D.angle(first.position(), last.position()));
        }
    }

    private final Ends ends;
    private final Coasts coasts;
    private final Trajectory onward;
    private final Vector3D positionMiss;
    private final Vector3D velocityMiss;
    private final Vector3D misfit;
    private final boolean isLong;
    private final double trust;
    private @Nullable Trajectory back;

    RowInterval(Ends ends, Coasts coasts) {
        this.ends = ends;
        this.coasts = coasts;
        double step = ends.step();
        onward = coasts.through(ends.first(), ends.last().time());
        State reached = onward.at(ends.last().time());
        positionMiss = ends.last().position().subtract(reached.position());
        velocityMiss = ends.last().velocity().subtract(reached.velocity());
        misfit = positionMiss.subtract(step / 2, velocityMiss);
        isLong = ends.arc() > LONG_ARC;
        // A changing force leaves a misfit of jerk * step^3 / 12. A far larger one is rounding, and must not become
        // velocity.
        double credible = (COASTING_JERK + velocityMiss.getNorm() / step / THRUST_TIME) * step * step * step / 12;
        double excess = misfit.getNormSq() / (credible * credible);
        trust = 1 / (1 + excess * excess);
    }

    Ends ends() {
        return ends;
    }

    /** From the end of the coast to the second row. */
    Vector3D positionMiss() {
        return positionMiss;
    }

    Vector3D velocityMiss() {
        return velocityMiss;
    }

    /** What is left of the miss in position after the steady force that explains the miss in velocity. */
    Vector3D misfit() {
        return misfit;
    }

    boolean isLong() {
        return isLong;
    }

    @Override
    public State at(double time) {
        double step = ends.step();
        double s = (time - ends.first().time()) / step;
        double share = s * s * (3 - 2 * s);
        double shareRate = 6 * s * (1 - s) / step;
        State coast = onward.at(time);
        if (!isLong) {
            return coast.moved(
                    time,
                    new Vector3D(1, coast.position(), step * s * s / 2, velocityMiss, share, misfit),
                    new Vector3D(1, coast.velocity(), s, velocityMiss, trust * shareRate, misfit));
        }
        // Across a gap, the coast from the first row gives way to the coast back from the second.
        if (back == null) {
            back = coasts.through(ends.last(), ends.first().time());
        }
        State other = back.at(time);
        Vector3D apart = other.position().subtract(coast.position());
        return coast.moved(
                time,
                coast.position().add(share, apart),
                new Vector3D(1 - share, coast.velocity(), share, other.velocity(), shareRate, apart));
    }
}
