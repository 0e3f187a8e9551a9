/** Solves burns: the corrector, and the rehearsals that show it the misses. */
@NullMarked
package org.vbar.targeting;

import org.jspecify.annotations.NullMarked;
