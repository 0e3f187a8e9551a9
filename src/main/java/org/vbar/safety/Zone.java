package org.vbar.safety;

import org.vbar.orbit.LocalVector;

/**
 * A sphere or ellipsoid about the target, in its straight axes. It is open from the start of one step to the end of
 * another, each given by its place: -1 for the start, and {@link SafetyRules#NEVER} for none.
 */
public record Zone(Rule rule, LocalVector semiAxes, int entry, int exit) {}
