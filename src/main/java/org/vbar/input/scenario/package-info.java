/** Reads a scenario file's keys into records. */
@NullMarked
package org.vbar.input.scenario;

import org.jspecify.annotations.NullMarked;
