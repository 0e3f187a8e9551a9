package org.vbar.navigation;

import java.util.List;

/**
 * The chaser's sensors, and the tuning of its filter.
 *
 * @param processNoise the velocity error, one sigma on each axis, that unmodelled forces are taken to build in an hour
 */
public record SensorSuite(List<Sensor> sensors, double processNoise) {}
