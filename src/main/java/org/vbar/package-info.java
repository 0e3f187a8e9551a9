/** Vbar as a library. Start at {@link org.vbar.Vbar}. This package is the whole public API: all others may change in any release. */
@NullMarked
package org.vbar;

import org.jspecify.annotations.NullMarked;
