/** Immutable records of a valid scenario, and the readers that make them. */
@NullMarked
package org.vbar.scenario;

import org.jspecify.annotations.NullMarked;
