/** Trade studies: one scenario flown over a grid of values. */
@NullMarked
package org.vbar.study.sweep;

import org.jspecify.annotations.NullMarked;
