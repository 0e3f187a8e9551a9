package org.vbar.launch;

import org.vbar.orbit.State;

/**
 * The outcome of a launch.
 *
 * @param state at cutoff, where free flight begins
 */
public record Insertion(AscentGeometry geometry, State state) {}
