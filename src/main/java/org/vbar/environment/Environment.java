package org.vbar.environment;

import java.util.Optional;
import org.vbar.orbit.CentralBody;

/**
 * The forces to fly under.
 *
 * @param degree of the gravity field; 0 is a point mass
 * @param atmosphere NRLMSISE-00 at this activity, or none
 * @param companion whether the Moon pulls on an orbit about the Earth, or the Earth on one about the Moon
 */
public record Environment(
        CentralBody body,
        int degree,
        int order,
        Optional<SpaceWeather> atmosphere,
        boolean sun,
        boolean companion,
        boolean solarPressure) {
    public static final Environment POINT_MASS =
            new Environment(CentralBody.EARTH, 0, 0, Optional.empty(), false, false, false);
    public static final Environment DEFAULT =
            new Environment(CentralBody.EARTH, 8, 8, Optional.of(SpaceWeather.MODERATE), false, false, false);

    /** Zero where gravity is a point mass. */
    public double j2() {
        return degree >= 2 ? body.j2() : 0;
    }

    /** The same body with this much of its gravity, and no other force. */
    public Environment gravityAlone(int newDegree, int newOrder) {
        return new Environment(body, newDegree, newOrder, Optional.empty(), false, false, false);
    }

    /** What drives the atmosphere. */
    public sealed interface SpaceWeather {
        Steady MODERATE = new Steady(150, 15);

        /** A constant solar flux and geomagnetic index. */
        record Steady(double f107, double ap) implements SpaceWeather {}

        /** The measured history in the user's Orekit data. */
        record Measured() implements SpaceWeather {}
    }
}
