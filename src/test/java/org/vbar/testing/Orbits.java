package org.vbar.testing;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.vbar.orbit.State;

/** Scenarios for the tests of this package, to be flown with one step named Go. */
public final class Orbits {
    /** Turns the default forces back on. */
    public static final String REAL_EARTH = "environment=null";

    public static final String FINITE = "burns=finite";

    private Orbits() {}

    /** Both vehicles at the perigee of one orbit about a point mass, on its ascending node. Radii are in km. */
    public static String from(double perigee, double apogee, double inclination, String step) {
        String state = "{keplerian: {a: %s km, e: %s, i: %s deg, raan: 0 deg, argp: 0 deg, true_anomaly: 0 deg}}"
                .formatted((perigee + apogee) / 2, (apogee - perigee) / (apogee + perigee), inclination);
        return """
                epoch: 2026-03-01T00:00:00Z
                environment: {gravity: {degree: 0}, atmosphere: {model: none}}
                target: {state: %s}
                chaser: {mass: 1000 kg, engines: {main: {thrust: 5 kN, isp: 300 s}}, state: %s}
                plan:
                  - {name: Go, at: {met: 0 s}, %s}
                """.formatted(state, state, step);
    }

    public static String targetAt(double degrees) {
        return "target.state.keplerian.true_anomaly=" + degrees + " deg";
    }

    public static double inclination(State state) {
        return Math.toDegrees(Vector3D.angle(state.momentum(), Vector3D.PLUS_K));
    }
}
