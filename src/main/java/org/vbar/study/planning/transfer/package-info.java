/** The burns of least velocity change between two orbits in a given time, and the proof of how near to the least they are. */
@NullMarked
package org.vbar.study.planning.transfer;

import org.jspecify.annotations.NullMarked;
