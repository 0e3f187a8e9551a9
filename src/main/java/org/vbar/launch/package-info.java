/** From the pad to main engine cutoff, into the plane of a target, and when to go. */
@NullMarked
package org.vbar.launch;

import org.jspecify.annotations.NullMarked;
