/** The steps that thrust continuously. */
@NullMarked
package org.vbar.steps.thrust;

import org.jspecify.annotations.NullMarked;
