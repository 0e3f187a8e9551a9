/** What must not happen: the rules round the target, and whether a true flight and its failed burns keep them. */
@NullMarked
package org.vbar.safety;

import org.jspecify.annotations.NullMarked;
