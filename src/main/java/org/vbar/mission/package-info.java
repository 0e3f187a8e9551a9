/** Turns a plan into events and flies them, with the truth kept apart from what the chaser believes. */
@NullMarked
package org.vbar.mission;

import org.jspecify.annotations.NullMarked;
