package org.vbar.scenario;

import java.util.List;
import org.vbar.environment.Surfaces;
import org.vbar.vehicle.RocketEngine;

/**
 * The chaser or the target.
 *
 * @param mass at the start, propellant included
 * @param propellant infinite if not limited
 * @param engines the default first; none for the target, or for a chaser whose burns use no mass
 */
public record Vehicle(
        String name,
        double mass,
        double propellant,
        Surfaces surfaces,
        List<RocketEngine> engines,
        StateSource state) {}
