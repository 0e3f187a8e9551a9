/** Steps for the last kilometres: each lays out a course in the target's frame, and steers along it. */
@NullMarked
package org.vbar.guidance.proximity;

import org.jspecify.annotations.NullMarked;
