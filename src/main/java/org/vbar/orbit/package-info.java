/** States, central bodies and local axes, and the closed forms of two-body motion. */
@NullMarked
package org.vbar.orbit;

import org.jspecify.annotations.NullMarked;
