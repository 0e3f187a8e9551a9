package org.vbar.study.planning.transfer;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.RealVector;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.LocalFrame;
import org.vbar.orbit.MeanState;

/**
 * The problem on mean orbits: from a start to a goal, within limits. Misses and breaches are scaled to the velocity change that
 * would roughly mend them.
 *
 * @param offset what the full dynamics add to the misses
 * @param timed if not, the goal's orbit may be joined anywhere
 */
record Transfer(MeanState start, MeanState goal, double mass, Limits limits, RealVector offset, boolean timed) {
    static final int MISSES = 6;

    /** For each burn: the time since the last, the floor on the way to it, and its size. */
    static final int BREACHES = 3;

    static final int FLOOR_ROW = 1;

    /** A circle's perigee has a corner as a function of the burns, which this much eccentricity rounds off. */
    private static final double ROUNDING = 1e-4;

    /**
     * A sketch as flown.
     *
     * @param before the chaser just before each burn
     * @param end the place of the goal
     * @param breaches not above zero if the limits are kept
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Outcome(List<MeanState> before, double end, double[] misses, double[] breaches) {}

    Transfer withOffset(RealVector other) {
        return new Transfer(start, goal, mass, limits, other, timed);
    }

    Transfer withLimits(Limits other) {
        return new Transfer(start, goal, mass, other, offset, timed);
    }

    Transfer untimed() {
        return new Transfer(start, goal, mass, limits, offset, false);
    }

    double seconds() {
        return goal.time() - start.time();
    }

    CentralBody body() {
        return start.field().body();
    }

    /** The speed of a circle midway between the two orbits. */
    double speed() {
        return body().circularSpeed((start.semiMajorAxis() + goal.semiMajorAxis()) / 2);
    }

    /** The velocity change that mends a second of lateness. */
    double haste() {
        return speed() / (3 * seconds());
    }

    /** The place nearest to a guess at which a chaser that never burns is abreast of the goal. */
    double endNear(double place) {
        return fly(Sketch.of(place, List.of())).end;
    }

    Outcome fly(Sketch sketch) {
        int count = sketch.size();
        List<MeanState> before = new ArrayList<>(count);
        double[] breaches = new double[BREACHES * count];
        double speed = speed();
        double rate = speed * speed * speed / body().mu();
        double exhaust = limits.engine().exhaustSpeed();
        MeanState state = start;
        double place = 0;
        double left = mass;
        double free = start.time() + limits.settling();
        for (int i = 0; i < count; i++) {
            Sketch.Kick kick = sketch.kick(i);
            boolean last = i == count - 1;
            state = state.through(kick.place() - place);
            place = kick.place();
            for (int round = 0; last && round < (start.field().j2() == 0 ? 1 : 2); round++) {
                double ahead = state.angleTo(goal.frame().radial());
                state = state.through(ahead);
                place += ahead;
            }
            before.add(state);
            MeanState after = state.kicked(kick.dv());
            double size = kick.dv().norm();
            double half = limits.duration(size, left) / 2;
            double quiet = last && i > 0 ? Math.max(0, limits.ending().quiet() - limits.spacing()) : 0;
            double largest = half == 0 ? Double.POSITIVE_INFINITY : limits.largestBurn(state, after, left);
            breaches[BREACHES * i] = (free + quiet + half - state.time()) * rate;
            breaches[BREACHES * i + FLOOR_ROW] = depth(state, i == 0, place, kick.sag()) * rate / 4;
            breaches[BREACHES * i + 2] = Math.max(
                    -speed, size - (last ? Math.min(largest, limits.ending().largest()) : largest));
            free = state.time() + half + limits.spacing();
            left *= half == 0 ? 1 : Math.exp(-size / exhaust);
            state = after;
        }
        double[] misses = misses(state, goal);
        for (int row = 0; row < MISSES; row++) {
            misses[row] += offset.getEntry(row);
        }
        misses[MISSES - 1] *= timed ? 1 : 0;
        return new Outcome(before, place, misses, breaches);
    }

    /** Of a chaser that is abreast of a goal. */
    double[] misses(MeanState chaser, MeanState wanted) {
        LocalFrame axes = wanted.frame();
        Vector3D forward = chaser.frame().along();
        return new double[] {
            (1 - wanted.radius() / chaser.radius()) * wanted.speed(),
            chaser.frame().radial().dotProduct(axes.cross()) * wanted.speed(),
            chaser.climb() - wanted.climb(),
            chaser.speed() * forward.dotProduct(axes.along()) - wanted.speed(),
            chaser.speed() * forward.dotProduct(axes.cross()),
            (chaser.time() - wanted.time()) * haste()
        };
    }

    static double perigee(MeanState orbit) {
        double e = orbit.eccentricity();
        return orbit.semiLatusRectum() / (1 + Math.sqrt(e * e + ROUNDING * ROUNDING))
                - orbit.field().body().radius();
    }

    /** How far an orbit that is left at a place is under the floor. One that is left in time may be lower. */
    private double depth(MeanState orbit, boolean initial, double place, double sag) {
        Limits.Floor floor = limits.floor();
        double perigee = perigee(orbit) - sag;
        double overdue = (place - (initial ? floor.firstBurn() : floor.grace())) * body().safeAltitude();
        double depth = Math.min(floor.altitude() - perigee, overdue);
        if (initial) {
            return depth;
        }
        return floor.meanwhile() < floor.altitude()
                ? Math.max(depth, floor.meanwhile() - perigee)
                : floor.altitude() - perigee;
    }
}
