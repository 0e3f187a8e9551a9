/** The record that is worked out after a flight: steps, legs, phases and linear predictions. */
@NullMarked
package org.vbar.flight;

import org.jspecify.annotations.NullMarked;
