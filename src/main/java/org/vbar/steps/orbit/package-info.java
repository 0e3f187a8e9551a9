/** The classical transfers as steps. */
@NullMarked
package org.vbar.steps.orbit;

import org.jspecify.annotations.NullMarked;
