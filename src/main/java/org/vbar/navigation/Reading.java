package org.vbar.navigation;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** What one channel of a sensor measured: all that the filter learns of the truth. */
record Reading(Sensor sensor, Sensor.Channel channel, Vector3D value) {}
