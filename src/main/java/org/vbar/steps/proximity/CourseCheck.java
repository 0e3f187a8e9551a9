package org.vbar.steps.proximity;

import org.vbar.orbit.LocalVector;
import org.vbar.plan.AimQuantity;
import org.vbar.plan.Cause;
import org.vbar.plan.Deviation;
import org.vbar.plan.Pilot;
import org.vbar.relative.RelativeState;

/** Holds a proximity step to its course and its aim, by limits that grow with the range. */
record CourseCheck(Pilot pilot, double deadBand) {
    /** Metres, up to which a deviation may be no more than navigation's noise. */
    private static final double NOISE = 5;

    private static final double LEAST_BOUND = 25;

    // Shares of the range.
    private static final double OFF_COURSE = 0.1;
    private static final double OFF_AIM = 0.02;
    private static final double BOUND = 0.5;

    /**
     * Checks where the chaser is, and where it will be half way to the next point, which it is steered for.
     *
     * @param allowed how far the course itself began from the chaser, while that is being made up
     */
    void course(ReferencePath path, double next, double allowed) {
        double now = pilot.now();
        if (now >= path.end()) {
            return;
        }
        RelativeState chaser = pilot.belief().relative(now);
        LocalVector wanted = path.at(now).position();
        LocalVector offset = chaser.position().minus(wanted);
        LocalVector drift = chaser.velocity().minus(path.at(now + 1e-3).velocity());
        // On a parabola that ends on the course.
        double size = Math.max(
                offset.norm(),
                offset.times(0.75)
                        .plus(drift.times(Math.max(0, next - now) / 4))
                        .norm());
        double range = Math.max(
                wanted.norm(),
                path.at(Math.min(path.end(), Math.max(now, next))).position().norm());
        check(
                "the chaser strays from its course by",
                size,
                OFF_COURSE,
                range,
                allowed,
                Cause.OFF_COURSE,
                "Shorten the interval, or go slower");
    }

    /** Checks the end of a step, of a size such as the range. */
    void aim(LocalVector point, double range, String advice) {
        check(
                "the chaser ends off its aim by",
                pilot.belief().relative(pilot.now()).position().minus(point).norm(),
                OFF_AIM,
                range,
                0,
                Cause.OFF_AIM,
                advice);
    }

    private void check(
            String what, double size, double share, double range, double allowed, Cause cause, String advice) {
        double free = allowed + deadBand;
        pilot.check(new Deviation(
                what,
                AimQuantity.Kind.LENGTH,
                size,
                free + Math.max(NOISE, share * range),
                free + Math.max(LEAST_BOUND, BOUND * range),
                cause,
                pilot.firing().isFinite() ? advice + "; or the engine is too weak" : advice));
    }
}
