package org.vbar.guidance;

import org.vbar.dynamics.Steering;
import org.vbar.dynamics.Thrust;
import org.vbar.orbit.Earth;

/**
 * A rocket engine, or a set of thrusters that fire together.
 *
 * @param upTo the largest burn for which it is chosen when the step names no engine; infinite if not chosen by size
 */
public record Engine(String name, double thrust, double isp, double upTo) {
    /** For a chaser without engines: impulses that use no mass. */
    public static final Engine IDEAL =
            new Engine("", Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    public double exhaustSpeed() {
        return isp * Earth.G0;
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
