/** Dispersion studies: flies the samples in closed loop, and sums them up. */
@NullMarked
package org.vbar.study.montecarlo;

import org.jspecify.annotations.NullMarked;
