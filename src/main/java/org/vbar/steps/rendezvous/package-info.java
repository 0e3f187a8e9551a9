/** The rendezvous steps, one record each. */
@NullMarked
package org.vbar.steps.rendezvous;

import org.jspecify.annotations.NullMarked;
