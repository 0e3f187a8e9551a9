package org.vbar.orbit;

import java.util.Locale;
import org.hipparchus.util.FastMath;

/** The two inertial headings, clockwise from north, that lead from a latitude into an inclination. */
public record LaunchAzimuth(double northbound, double southbound) {
    public static LaunchAzimuth of(double latitude, double inclination) {
        double sine = FastMath.cos(inclination) / FastMath.cos(latitude);
        if (Math.abs(sine) > 1 + 1e-12) {
            double reach = Math.abs(Math.toDegrees(latitude));
            throw new NoSolutionException(String.format(
                    Locale.ROOT,
                    "an orbit inclined at %.2f deg never passes over this latitude. Choose an inclination from %.2f to"
                            + " %.2f deg, or change the plane in orbit.",
                    Math.toDegrees(inclination),
                    reach,
                    180 - reach));
        }
        double heading = FastMath.asin(Math.max(-1, Math.min(1, sine)));
        return new LaunchAzimuth(heading < 0 ? heading + 2 * Math.PI : heading, Math.PI - heading);
    }
}
