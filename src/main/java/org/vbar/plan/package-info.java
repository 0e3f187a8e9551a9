/** What the chaser means to do: steps, triggers, conditions and aims. It never sees the truth. */
@NullMarked
package org.vbar.plan;

import org.jspecify.annotations.NullMarked;
