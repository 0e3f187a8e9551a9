/** A dispersion study from end to end: its samples, its statistics and its files. */
@NullMarked
package org.vbar.jobs;

import org.jspecify.annotations.NullMarked;
