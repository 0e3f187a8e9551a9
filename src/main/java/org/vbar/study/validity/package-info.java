/** How wrong the linear models are, why, and what that costs: over a grid of cases, or on the legs of one flight. */
@NullMarked
package org.vbar.study.validity;

import org.jspecify.annotations.NullMarked;
