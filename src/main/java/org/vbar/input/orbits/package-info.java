/** Orbits from other programs: element sets (TLE, OMM), state vectors (OPM) and ephemerides (OEM). */
@NullMarked
package org.vbar.input.orbits;

import org.jspecify.annotations.NullMarked;
