/** Time scales, frames, gravity, air and sky, in an explicit Orekit context. */
@NullMarked
package org.vbar.environment;

import org.jspecify.annotations.NullMarked;
