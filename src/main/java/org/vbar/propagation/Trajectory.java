package org.vbar.propagation;

import org.vbar.orbit.State;

/**
 * A vehicle's motion as a function of time, integrated as far as it is asked for. The answer for a time never depends
 * on what was asked before, and at the starting time it is the starting state itself. For one thread at a time.
 */
@FunctionalInterface
public interface Trajectory {
    /**
     * The state at a mission elapsed time in seconds.
     *
     * @throws TrajectoryEndException if the flight ends before that time
     */
    State at(double time);
}
