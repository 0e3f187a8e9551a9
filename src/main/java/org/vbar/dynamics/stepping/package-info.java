/** Turns an engine's single steps into a lazy trajectory with bounded memory and a known end. */
@NullMarked
package org.vbar.dynamics.stepping;

import org.jspecify.annotations.NullMarked;
