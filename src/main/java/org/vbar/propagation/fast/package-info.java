/** The engine for studies: the reference engine's forces on flat arrays, with far fewer evaluations. Only correctly rounded operations and pure Java functions are used, so results are the same bits interpreted and compiled. */
@NullMarked
package org.vbar.propagation.fast;

import org.jspecify.annotations.NullMarked;
