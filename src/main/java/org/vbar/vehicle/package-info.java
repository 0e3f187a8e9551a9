/** Rocket engines, and the manoeuvres that they make. */
@NullMarked
package org.vbar.vehicle;

import org.jspecify.annotations.NullMarked;
