package org.vbar.orbit;

import org.hipparchus.util.MathUtils;

/** The drift between two circular orbits of these radii. Gains are positive when the chaser is lower. */
public record CatchUp(CentralBody body, double chaser, double target) {
    /** The angle gained in one revolution of the target. */
    public double gain() {
        return 2 * Math.PI * (body.period(target) / body.period(chaser) - 1);
    }

    /** The rule of thumb: 3 pi times the height difference, each revolution. */
    public double firstOrderGain() {
        return 3 * Math.PI * (target - chaser) / target;
    }

    /** The time between two passes. */
    public double synodicPeriod() {
        return Math.abs(2 * Math.PI / rate());
    }

    /** The time until a target that is an angle ahead is passed, the long way round if the drift is away from it. */
    public double timeToClose(double ahead) {
        double time = ahead / rate();
        return time >= 0 ? time : MathUtils.reduce(time, synodicPeriod(), 0);
    }

    private double rate() {
        if (chaser == target) {
            throw new NoSolutionException("the two orbits have one period, so neither gains. Use a phasing orbit.");
        }
        return gain() / body.period(target);
    }
}
