package org.vbar.targeting;

import org.vbar.plan.BurnId;

/**
 * How finely a burn is worth solving. In a dispersed flight, guidance stops well inside the error with which the burn
 * will be executed, and so saves the rehearsals that would only confirm the answer.
 */
@FunctionalInterface
public interface Precision {
    /** Every aim is met to its own tolerance, and a rehearsal has shown so. */
    Precision EXACT = (burn, size) -> 0;

    /** In m/s, for a burn of about this size. */
    double of(BurnId burn, double size);
}
