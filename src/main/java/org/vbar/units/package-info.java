/** Quantities as people type them, turned into SI. */
@NullMarked
package org.vbar.units;

import org.jspecify.annotations.NullMarked;
