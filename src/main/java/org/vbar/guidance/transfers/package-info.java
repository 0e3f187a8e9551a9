/** Steps that change the orbit: the classical transfers, continuous thrust and the low-thrust rendezvous. */
@NullMarked
package org.vbar.guidance.transfers;

import org.jspecify.annotations.NullMarked;
