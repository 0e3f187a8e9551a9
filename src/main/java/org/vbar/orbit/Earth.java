package org.vbar.orbit;

/** The constants that every result depends on, in SI units. */
public final class Earth {
    public static final double MU = 3.986004415e14;

    /** The sphere that altitudes count from. */
    public static final double RADIUS = 6378137.0;

    /** Standard gravity, which turns a specific impulse into an exhaust speed. */
    public static final double G0 = 9.80665;

    /** EGM96's second zonal harmonic, for closed forms; the engines use the whole field. */
    public static final double J2 = 1.0826266836e-3;

    /** Sidereal rotation rate. */
    public static final double ROTATION = 7.292115e-5;

    private Earth() {}
}
