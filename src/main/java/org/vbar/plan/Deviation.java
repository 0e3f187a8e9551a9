package org.vbar.plan;

import org.vbar.orbit.State;
import org.vbar.propagation.Search;

/**
 * How far a step believes that it is from where it should be.
 *
 * @param what the start of a sentence that the size ends, as in "the chaser strays from its course by"
 * @param tolerated beyond this it draws a warning
 * @param bound beyond this the step fails
 * @param advice what the user can do about it
 */
public record Deviation(
        String what, AimQuantity.Kind kind, double size, double tolerated, double bound, Cause cause, String advice) {
    public String describe() {
        return what + " " + kind.format(size) + ". " + advice;
    }

    /**
     * A miss at the end of a transfer. It may be a tenth of the distance to go, and 150 m. Its bound is half that distance,
     * and what an error of 2 m/s comes to in a radian of the orbit, so that a short hop is not failed for ordinary errors.
     */
    public static Deviation ofArrival(String what, double miss, double distance, State chaser, String advice) {
        return new Deviation(
                what,
                AimQuantity.Kind.LENGTH,
                Math.abs(miss),
                Math.abs(distance) / 10 + 150,
                Math.abs(distance) / 2 + 2 * Search.secondsPerRadian(chaser),
                Cause.OFF_AIM,
                advice);
    }

    /** One that can only draw a warning. */
    public static Deviation harmless(String what, AimQuantity.Kind kind, double size, double tolerated, String advice) {
        return new Deviation(what, kind, size, tolerated, Double.POSITIVE_INFINITY, Cause.OFF_AIM, advice);
    }

    /** For a miss that later burns are there to mend: what would have failed only warns. */
    public Deviation mendable() {
        return harmless(what, kind, size, bound, advice);
    }

    /**
     * Whether it is more than is tolerated.
     *
     * @throws MissionException if it is beyond its bound
     */
    public boolean warns() {
        if (!(size <= bound)) {
            throw new MissionException(cause, describe());
        }
        return size > tolerated;
    }
}
