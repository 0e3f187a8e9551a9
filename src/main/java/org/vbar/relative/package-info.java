/** The chaser's motion as seen from the target: relative coordinates and the linear models that predict them. */
@NullMarked
package org.vbar.relative;

import org.jspecify.annotations.NullMarked;
