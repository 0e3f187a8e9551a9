/** The rendezvous steps, one record each. */
@NullMarked
package org.vbar.guidance.steps;

import org.jspecify.annotations.NullMarked;
