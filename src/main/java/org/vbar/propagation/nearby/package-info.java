/** Coasts that are not integrated, but read off a table of the departures from a like coast. */
@NullMarked
package org.vbar.propagation.nearby;

import org.jspecify.annotations.NullMarked;
