/** Results for the terminal. */
@NullMarked
package org.vbar.output.terminal;

import org.jspecify.annotations.NullMarked;
