/** One flight: the truth, what the chaser believes, and the events between them. */
@NullMarked
package org.vbar.simulation;

import org.jspecify.annotations.NullMarked;
