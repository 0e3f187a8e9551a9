package org.vbar.study.planning.transfer;

import java.util.Set;
import org.vbar.orbit.Axis;
import org.vbar.orbit.Conic;
import org.vbar.orbit.Kepler;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.MeanState;
import org.vbar.orbit.State;
import org.vbar.propagation.Apsides;
import org.vbar.propagation.Trajectory;
import org.vbar.vehicle.Firing;
import org.vbar.vehicle.RocketEngine;

/**
 * What the burns of a transfer must keep to.
 *
 * @param spacing the least time from the end of one burn to the start of the next
 * @param settling the least time from the start to the first burn
 */
public record Limits(Floor floor, double spacing, double settling, Firing firing, Ending ending) {
    /** A burn may last this part of a revolution. */
    private static final double LONGEST_BURN = 0.09;

    /**
     * The lowest perigee, as an altitude. A chaser that starts under it is given time.
     *
     * @param firstBurn the place by which such a chaser must burn
     * @param meanwhile the floor from then until it has had a revolution more
     */
    public record Floor(double altitude, double firstBurn, double meanwhile) {
        /** How far the flattening can take an orbit below the altitude of a burn at its apogee, in safe altitudes. */
        private static final double SAG = 0.25;

        /** An orbit under this many safe altitudes may not last a revolution. */
        private static final double URGENT = 1.4;

        public static Floor of(double altitude, Trajectory chaser, double start) {
            State from = chaser.at(start);
            double perigee = Apsides.of(chaser, start).perigee();
            double safe = from.body().safeAltitude();
            if (perigee >= Math.min(altitude, URGENT * safe)) {
                return new Floor(altitude, 2 * Math.PI, perigee >= altitude ? altitude : perigee - SAG * safe / 5);
            }
            // It is raised by its first apogee, or at once if that has passed.
            double anomaly = Conic.trueAnomaly(from);
            double ahead = anomaly > 0 ? Math.PI - anomaly : 0;
            double top = Kepler.propagate(from, Conic.timeThrough(from, ahead)).altitude();
            return new Floor(altitude, ahead + 0.2, Math.min(altitude - 1, top - SAG * safe));
        }

        /** The place from which the whole floor holds. */
        public double grace() {
            return firstBurn + 2 * Math.PI;
        }
    }

    /**
     * What is asked of the burn at the goal.
     *
     * @param axes those that it may use
     * @param largest its size at most
     * @param quiet the least time between it and the burn before
     * @param weight how much dearer it counts than the others, so that of equal plans one is taken that ends gently
     */
    public record Ending(Set<Axis> axes, double largest, double quiet, double weight) {
        public static final Ending FREE = new Ending(Set.of(Axis.values()), Double.POSITIVE_INFINITY, 0, 1.001);

        LocalVector allowed(LocalVector dv) {
            return axes.size() == 3
                    ? dv
                    : new LocalVector(
                            axes.contains(Axis.RADIAL) ? dv.radial() : 0,
                            axes.contains(Axis.ALONG) ? dv.along() : 0,
                            axes.contains(Axis.CROSS) ? dv.cross() : 0);
        }
    }

    public Limits withFloor(Floor other) {
        return new Limits(other, spacing, settling, firing, ending);
    }

    public Limits withIdealEngine() {
        return new Limits(floor, spacing, settling, Firing.IDEAL, ending);
    }

    /** The engine that large burns take. */
    public RocketEngine engine() {
        return firing.engineFor(Double.MAX_VALUE);
    }

    double duration(double dv, double mass) {
        return Double.isInfinite(engine().thrust()) ? 0 : dv * mass / engine().thrust();
    }

    /** The largest burn that is still like an impulse, between two orbits. */
    double largestBurn(MeanState before, MeanState after, double mass) {
        double revolution = Math.min(
                2 * Math.PI / Math.max(before.angularRate(), after.angularRate()),
                Math.min(before.period(), after.period()));
        return LONGEST_BURN * revolution * engine().thrust() / mass;
    }
}
