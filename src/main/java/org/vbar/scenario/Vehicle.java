package org.vbar.scenario;

import java.util.List;
import org.vbar.dynamics.Body;
import org.vbar.guidance.Engine;

/**
 * The chaser or the target.
 *
 * @param mass at the start, propellant included
 * @param propellant infinite if not limited
 * @param engines the default first; none for the target, or for a chaser whose burns use no mass
 */
public record Vehicle(
        String name, double mass, double propellant, Body body, List<Engine> engines, StateSource state) {}
