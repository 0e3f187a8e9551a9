package org.vbar.environment;

/**
 * What the surface forces see of a vehicle; its mass is in its state. A denser atmosphere is a larger drag area.
 *
 * @param dragArea drag coefficient times area in m2; zero for no drag
 * @param radiationArea reflectivity coefficient times area in m2; zero for no solar pressure
 */
public record Surfaces(double dragArea, double radiationArea) {
    public static final Surfaces POINT = new Surfaces(0, 0);
}
