/** Quantities, read from text and put into words. */
@NullMarked
package org.vbar.units;

import org.jspecify.annotations.NullMarked;
