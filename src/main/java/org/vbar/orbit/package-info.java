/** The vocabulary that every other package shares: the Earth, a vehicle's state and its local axes. */
@NullMarked
package org.vbar.orbit;

import org.jspecify.annotations.NullMarked;
