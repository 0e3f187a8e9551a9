package org.vbar.events;

/** Finds when a condition is first met, on the trajectories as they now stand. */
@FunctionalInterface
public interface Finder {
    /** A time from the present on. One that is beyond the horizon, or infinite, means not by then. */
    double find(double now, double horizon);
}
