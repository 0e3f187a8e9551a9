/** What the chaser believes about itself and its target, and how it comes to. */
@NullMarked
package org.vbar.navigation;

import org.jspecify.annotations.NullMarked;
