package org.vbar.propagation;

/**
 * A steady force.
 *
 * @param force in newtons
 * @param massFlow in kg/s, not negative
 */
public record Thrust(double force, double massFlow, Steering steering) {}
