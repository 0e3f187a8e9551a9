package org.vbar.orbit;

import java.util.Locale;

/** What the vehicles orbit, with the constants that closed forms and altitudes depend on, in SI units. */
public enum CentralBody {
    /** EGM96's mu and J2, and the ellipsoid of WGS 84. */
    EARTH("the Earth", 3.986004415e14, 6378137.0, 1 / 298.257223563, 1.0826266836e-3, 7.292115e-5),
    /** GRGM1200B's mu, and its J2 scaled from 1738 km to the IAU's mean sphere. */
    MOON("the Moon", 4.9028001224e12, 1737400.0, 0, 2.0335961e-4, 2.6616995e-6);

    private final String label;
    private final double mu;
    private final double radius;
    private final double flattening;
    private final double j2;
    private final double rotation;

    CentralBody(String label, double mu, double radius, double flattening, double j2, double rotation) {
        this.label = label;
        this.mu = mu;
        this.radius = radius;
        this.flattening = flattening;
        this.j2 = j2;
        this.rotation = rotation;
    }

    /** Its name within a sentence. */
    public String label() {
        return label;
    }

    /** Its name without the article. */
    public String title() {
        return label.substring("the ".length());
    }

    /** The spelling in scenarios and results. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The other of the two, which pulls on whatever orbits this one. */
    public CentralBody companion() {
        return this == EARTH ? MOON : EARTH;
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

    public boolean hasAir() {
        return this == EARTH;
    }

    /** A vehicle that sinks through this altitude is lost: to the air, or on the ground. */
    public double lowestAltitude() {
        return hasAir() ? 80e3 : 0;
    }

    /** Under this altitude an orbit may not last a revolution: the air is too thick, or mountains stand in the way. */
    public double safeAltitude() {
        return hasAir() ? 100e3 : 10e3;
    }

    /** About the radius of its Hill sphere, beyond which its own gravity no longer rules. */
    public double hillRadius() {
        return this == EARTH ? 1.5e9 : 6.15e7;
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
