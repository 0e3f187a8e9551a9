/** Two-body mathematics: Kepler's and Lambert's problems and the classical transfers in closed form. */
@NullMarked
package org.vbar.transfer;

import org.jspecify.annotations.NullMarked;
