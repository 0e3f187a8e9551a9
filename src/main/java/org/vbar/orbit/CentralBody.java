package org.vbar.orbit;

/** What the vehicles orbit, with the constants that closed forms and altitudes depend on, in SI units. */
public enum CentralBody {
    /** EGM96's mu and J2, and the ellipsoid of WGS 84. */
    EARTH("the Earth", 3.986004415e14, 6378137.0, 1 / 298.257223563, 1.0826266836e-3, 7.292115e-5, 80e3);

    private final String label;
    private final double mu;
    private final double radius;
    private final double flattening;
    private final double j2;
    private final double rotation;
    private final double lowestAltitude;

    CentralBody(
            String label,
            double mu,
            double radius,
            double flattening,
            double j2,
            double rotation,
            double lowestAltitude) {
        this.label = label;
        this.mu = mu;
        this.radius = radius;
        this.flattening = flattening;
        this.j2 = j2;
        this.rotation = rotation;
        this.lowestAltitude = lowestAltitude;
    }

    /** Its name within a sentence. */
    public String label() {
        return label;
    }

    public double mu() {
        return mu;
    }

    /** Of the equator, and of the sphere that altitudes count from. */
    public double radius() {
        return radius;
    }

    public double flattening() {
        return flattening;
    }

    /** The second zonal harmonic, for closed forms; the propagators use the whole field. */
    public double j2() {
        return j2;
    }

    /** The sidereal rate. */
    public double rotation() {
        return rotation;
    }

    /** A vehicle that sinks through this altitude is lost. */
    public double lowestAltitude() {
        return lowestAltitude;
    }

    public double circularSpeed(double distance) {
        return Math.sqrt(mu / distance);
    }

    public double period(double semiMajorAxis) {
        return 2 * Math.PI * semiMajorAxis * Math.sqrt(semiMajorAxis / mu);
    }

    public double semiMajorAxis(double period) {
        return Math.cbrt(mu * period * period / (4 * Math.PI * Math.PI));
    }
}
