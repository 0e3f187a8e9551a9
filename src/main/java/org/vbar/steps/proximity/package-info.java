/** Steps for the last kilometres: each lays out a course in the target's frame, and steers along it. */
@NullMarked
package org.vbar.steps.proximity;

import org.jspecify.annotations.NullMarked;
