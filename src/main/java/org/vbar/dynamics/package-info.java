/** Flies one vehicle through the Earth's environment. Knows nothing of plans or of a second vehicle. */
@NullMarked
package org.vbar.dynamics;

import org.jspecify.annotations.NullMarked;
