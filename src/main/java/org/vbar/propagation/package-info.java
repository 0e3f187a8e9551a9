/** A vehicle's trajectory from a state, and searches along it. */
@NullMarked
package org.vbar.propagation;

import org.jspecify.annotations.NullMarked;
