package org.vbar.steps.proximity;

import org.vbar.orbit.Axis;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.propagation.Search;

/**
 * How the chaser is kept on a course.
 *
 * @param continuous whether by throttled thrust, and not by pulses
 * @param interval the seconds between two pulses, or between two settings of the throttle, in a low orbit
 * @param longest the most to which a slower orbit lengthens that
 * @param deadBand the distance from the course within which nothing is corrected
 */
public record Control(boolean continuous, double interval, double longest, double deadBand) {
    /** The longest period of an orbit that counts as low. */
    private static final double LOW_ORBIT = 2 * 3600;

    /** The interval where the target now is. A slow orbit lengthens it in proportion, and less so about its perigee. */
    double intervalAt(State target) {
        double slowness = target.isBound() && target.period() > LOW_ORBIT
                ? 2 * Math.PI * Search.secondsPerRadian(target) / LOW_ORBIT
                : 1;
        return Math.min(longest, interval * Math.max(1, slowness));
    }

    Control noLongerThan(double seconds) {
        return new Control(continuous, interval, Math.min(longest, seconds), deadBand);
    }

    /**
     * The part of a miss that is to be mended within so many radians of orbit: what lies outside the dead band, and with
     * it some of the height. A chaser that was left high or low would press against the band's edge for ever.
     */
    static LocalVector beyond(double deadBand, LocalVector miss, double radians) {
        if (miss.norm() <= deadBand) {
            return LocalVector.ZERO;
        }
        LocalVector left = miss.times(deadBand / miss.norm());
        return miss.minus(left.with(Axis.RADIAL, left.radial() * Math.max(0.5, 1 - radians)));
    }
}
