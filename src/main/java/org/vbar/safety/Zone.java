package org.vbar.safety;

import org.vbar.orbit.LocalVector;

/**
 * A sphere or ellipsoid about the target, in its straight axes, that is closed until a step begins.
 *
 * @param entry that step's place in the plan; -1 for the start, and {@link SafetyRules#NEVER} for none
 */
public record Zone(Rule rule, LocalVector semiAxes, int entry) {}
