/** A valid scenario, as immutable records. */
@NullMarked
package org.vbar.scenario;

import org.jspecify.annotations.NullMarked;
