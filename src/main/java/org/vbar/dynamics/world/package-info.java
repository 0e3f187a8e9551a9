/** The turning Earth, its air, the Sun and the Moon as functions of mission time, the same for both engines. */
@NullMarked
package org.vbar.dynamics.world;

import org.jspecify.annotations.NullMarked;
