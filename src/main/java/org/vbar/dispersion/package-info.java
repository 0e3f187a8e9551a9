/** The ways in which a real flight differs from its scenario. */
@NullMarked
package org.vbar.dispersion;

import org.jspecify.annotations.NullMarked;
