/** When to burn and what to burn, worked out from what the chaser believes. Never sees the truth or a flight's record. */
@NullMarked
package org.vbar.guidance;

import org.jspecify.annotations.NullMarked;
