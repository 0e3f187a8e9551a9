/** Small probabilities, by subset simulation. */
@NullMarked
package org.vbar.study.risk;

import org.jspecify.annotations.NullMarked;
