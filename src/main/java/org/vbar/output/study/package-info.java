/** The files of a dispersion study, which can be carried on and merged, and its tables. */
@NullMarked
package org.vbar.output.study;

import org.jspecify.annotations.NullMarked;
