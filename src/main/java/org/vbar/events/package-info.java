/** The discrete-event kernel: integer time and a queue with deterministic ties. Knows no orbits. */
@NullMarked
package org.vbar.events;

import org.jspecify.annotations.NullMarked;
