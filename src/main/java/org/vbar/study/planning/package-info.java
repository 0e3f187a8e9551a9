/** Writes a plan from two orbits and an arrival time. */
@NullMarked
package org.vbar.study.planning;

import org.jspecify.annotations.NullMarked;
