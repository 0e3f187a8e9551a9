package org.vbar.safety;

import org.vbar.orbit.LocalVector;

/**
 * A sphere or ellipsoid about the target, in its straight axes; or, with no end along the track, a tube about the V-bar. It is open from the start of one step to the end of
 * another, each given by its place: -1 for the start, and {@link SafetyRules#NEVER} for none.
 */
public record Zone(Rule rule, LocalVector semiAxes, int entry, int exit) {
    /** In metres, for a point at some part of the zone's size from the target. Of an ellipsoid, it counts along the shortest axis. */
    double margin(double depth) {
        return (depth - 1) * Math.min(semiAxes.radial(), Math.min(semiAxes.along(), semiAxes.cross()));
    }
}
