package org.vbar.vehicle;

import org.vbar.propagation.Steering;
import org.vbar.propagation.Thrust;

/**
 * A rocket engine, or a set of thrusters that fire together.
 *
 * @param upTo the largest burn for which it is chosen when the step names no engine; infinite if not chosen by size
 */
public record RocketEngine(String name, double thrust, double isp, double upTo) {
    /** Standard gravity, which turns a specific impulse into an exhaust speed. */
    public static final double G0 = 9.80665;

    /** For a chaser without engines: impulses that use no mass. */
    public static final RocketEngine IDEAL =
            new RocketEngine("", Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    public double exhaustSpeed() {
        return isp * G0;
    }

    /** The rocket equation. */
    public double propellantFor(double dv, double mass) {
        return -mass * Math.expm1(-dv / exhaustSpeed());
    }

    public double durationOf(double dv, double mass) {
        return propellantFor(dv, mass) * exhaustSpeed() / thrust;
    }

    public Thrust firing(Steering steering) {
        return new Thrust(thrust, thrust / exhaustSpeed(), steering);
    }
}
