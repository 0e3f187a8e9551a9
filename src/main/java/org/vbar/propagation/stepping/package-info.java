/** Turns an engine's single steps into a lazy trajectory with bounded memory and a known end. */
@NullMarked
package org.vbar.propagation.stepping;

import org.jspecify.annotations.NullMarked;
