/** How wrong the linear models are, why, and what that costs: over a grid of cases, or on the legs of one flight. */
@NullMarked
package org.vbar.models;

import org.jspecify.annotations.NullMarked;
