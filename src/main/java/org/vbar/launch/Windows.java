package org.vbar.launch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;
import org.vbar.propagation.Propagator;
import org.vbar.propagation.Trajectory;
import org.vbar.propagation.TrajectoryEndException;

/**
 * Finds when to launch.
 *
 * @param budget the plane change in orbit that a window may cost at its ends, beyond the best liftoff's
 * @param floor the lowest altitude at which the chaser may wait for the target
 */
public record Windows(Launch launch, Propagator propagator, Trajectory target, double budget, double floor) {
    private static final double TURN = 2 * Math.PI;

    private static final double TOLERANCE = 0.01;
    private static final int MOST_ITERATIONS = 12;
    private static final double SLOW_DAY = 7 * 86_400.0;

    /** More than regression can move a pass from where a fixed plane would put it. */
    private static final double MARGIN = 2 * 3600;

    /** A plane this near the equator has a node that only wobbles, and one liftoff is as good as another. */
    private static final double EQUATORIAL = Math.toRadians(0.01);

    /**
     * The opportunities in order.
     *
     * @param gap why some of the time could not be searched: the target's flight does not cover it
     */
    public record Found(List<Opportunity> opportunities, Optional<TrajectoryEndException> gap) {}

    /** How far the body must turn to bring the pad into a plane, or nearest to it if it misses. */
    private record Crossing(double turn, boolean misses) {}

    /** Both passes of each day whose best liftoff lies between two mission elapsed times. */
    public Found between(double from, double to) {
        if (turnsSlowly()) {
            return new SlowPasses(this).between(from, to);
        }
        List<Opportunity> found = new ArrayList<>();
        TrajectoryEndException gap = null;
        for (LaunchPass pass : LaunchPass.values()) {
            double time = from;
            double earliest = from;
            while (time < to + MARGIN) {
                try {
                    AscentGeometry best = next(time, earliest, pass);
                    boolean dogleg = crossing(best, pass).misses();
                    if (best.liftoff() < to && !(dogleg && pass == LaunchPass.SOUTH)) {
                        found.add(opportunity(best, dogleg));
                    }
                    earliest = Math.max(time, best.liftoff()) + siderealDay() / 2;
                    time = Math.max(earliest, best.liftoff() + (isEquatorial(best) ? 86_400 : siderealDay()));
                } catch (TrajectoryEndException end) {
                    gap = end.time() < to ? end : gap;
                    time += MARGIN;
                }
            }
        }
        found.sort(Comparator.comparingDouble(each -> each.geometry().liftoff()));
        return new Found(List.copyOf(found), Optional.ofNullable(gap));
    }

    /** Whether passes are weeks apart, so that some days may hold none. */
    public boolean turnsSlowly() {
        return siderealDay() > SLOW_DAY;
    }

    /** About when the pad is next in the plane, or nearest to it, if the plane stands still. */
    public double nextPass(double after) {
        AscentGeometry now = launch.geometry(propagator, target, after);
        return after
                + Arrays.stream(LaunchPass.values())
                                .mapToDouble(pass -> MathUtils.normalizeAngle(
                                        crossing(now, pass).turn(), Math.PI))
                                .min()
                                .orElseThrow()
                        / launch.ascent().body().rotation();
    }

    /** The pass nearest to a time, or the one after it if that is too early. */
    private AscentGeometry next(double time, double earliest, LaunchPass pass) {
        AscentGeometry start = launch.geometry(propagator, target, time);
        double guess =
                time + crossing(start, pass).turn() / launch.ascent().body().rotation();
        if (guess >= earliest - MARGIN) {
            try {
                AscentGeometry best = best(guess, pass);
                if (best.liftoff() >= earliest) {
                    return best;
                }
            } catch (TrajectoryEndException end) {
                if (guess >= earliest) {
                    throw end;
                }
            }
        }
        return best(guess + siderealDay(), pass);
    }

    /**
     * Where the phase angle passes a full turn, the plane jumps by a lap's regression, and the pad may cross it in the
     * jump. Then no liftoff fits the scenario's laps, and the one with the greater gain is given.
     */
    private AscentGeometry best(double guess, LaunchPass pass) {
        AscentGeometry first = settle(launch.geometry(propagator, target, guess), pass);
        if (first.laps() == launch.laps()) {
            return first;
        }
        AscentGeometry second = settle(launch.geometry(propagator, target, first.liftoff()), pass);
        return second.laps() == launch.laps() || second.gain() > first.gain() ? second : first;
    }

    /** The plane moves some fifty times slower than the pad, so stepping to where it is now converges. */
    private AscentGeometry settle(AscentGeometry start, LaunchPass pass) {
        AscentGeometry geometry = start;
        for (int i = 0; i < MOST_ITERATIONS; i++) {
            double shift =
                    crossing(geometry, pass).turn() / launch.ascent().body().rotation();
            if (Math.abs(shift) < TOLERANCE) {
                break;
            }
            // A long step may pass many laps, which the liftoff that it reaches does not have to gain.
            geometry = Math.abs(shift) > target.at(geometry.liftoff()).period() / 4 && i == 0
                    ? launch.geometry(propagator, target, geometry.liftoff() + shift)
                    : launch.shifted(propagator, target, geometry, shift);
        }
        return geometry;
    }

    private Crossing crossing(AscentGeometry geometry, LaunchPass pass) {
        if (isEquatorial(geometry)) {
            return new Crossing(0, true);
        }
        Vector3D pole = propagator.pole(geometry.liftoff());
        Vector3D pad = launch.pad(geometry.liftoff() + launch.ascent().lead());
        Vector3D normal = geometry.aim();
        double polar = pad.dotProduct(pole) * normal.dotProduct(pole);
        double cosine = -polar
                / (pole.crossProduct(pad).getNorm() * pole.crossProduct(normal).getNorm());
        // Angles run round the pole from the normal to the pad; the orbit runs north on the positive side.
        double wanted = Math.acos(Math.max(-1, Math.min(1, cosine))) * (pass == LaunchPass.NORTH ? 1 : -1);
        double now = Math.atan2(normal.crossProduct(pad).dotProduct(pole), normal.dotProduct(pad) - polar);
        return new Crossing(MathUtils.normalizeAngle(wanted - now, 0), Math.abs(cosine) > 1);
    }

    private boolean isEquatorial(AscentGeometry geometry) {
        return geometry.aim().crossProduct(propagator.pole(geometry.liftoff())).getNorm() < EQUATORIAL;
    }

    /** Every liftoff is judged as a flight with that epoch and the best one's laps would be. */
    private Opportunity opportunity(AscentGeometry geometry, boolean dogleg) {
        LiftoffScan scan = new LiftoffScan(launch.withLaps(geometry.laps()), propagator, target, floor);
        Liftoff best = scan.of(geometry);
        double reach = siderealDay() / 2;
        return Opportunity.of(
                best,
                dogleg,
                scan.around(best, reach, each -> each.geometry().planeChange() <= geometry.planeChange() + budget),
                scan.around(best, reach, each -> each.geometry().planeChange() <= geometry.planeChange()));
    }

    private double siderealDay() {
        return TURN / launch.ascent().body().rotation();
    }
}
