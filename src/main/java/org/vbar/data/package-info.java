/** Time scales, frames, the gravity field, the Sun and the Moon: built in, or from an Orekit data folder. */
@NullMarked
package org.vbar.data;

import org.jspecify.annotations.NullMarked;
