package org.vbar.steps.proximity;

/**
 * How the chaser is kept on a course.
 *
 * @param continuous whether by throttled thrust, and not by pulses
 * @param interval the seconds between two pulses, or between two settings of the throttle
 */
public record Control(boolean continuous, double interval) {}
