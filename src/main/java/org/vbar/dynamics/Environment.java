package org.vbar.dynamics;

import java.util.Optional;

/**
 * The forces to fly under.
 *
 * @param degree of the gravity field; 0 is a point mass
 * @param atmosphere NRLMSISE-00 at this activity, or none
 */
public record Environment(
        int degree, int order, Optional<SpaceWeather> atmosphere, boolean sun, boolean moon, boolean solarPressure) {
    public static final Environment POINT_MASS = new Environment(0, 0, Optional.empty(), false, false, false);
    public static final Environment DEFAULT =
            new Environment(8, 8, Optional.of(SpaceWeather.MODERATE), false, false, false);

    /** What drives the atmosphere. */
    public sealed interface SpaceWeather {
        Steady MODERATE = new Steady(150, 15);

        /** A constant solar flux and geomagnetic index. */
        record Steady(double f107, double ap) implements SpaceWeather {}

        /** The measured history in the user's Orekit data. */
        record Measured() implements SpaceWeather {}
    }
}
