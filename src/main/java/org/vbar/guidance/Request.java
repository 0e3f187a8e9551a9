package org.vbar.guidance;

/**
 * A burn to compute.
 *
 * @param notBefore the earliest time at which the engine can start
 */
public record Request(Outlook outlook, BurnId id, Burn burn, double time, Firing firing, double notBefore) {
    public Request asImpulse() {
        return new Request(outlook, id, burn, time, firing.asImpulse(), notBefore);
    }

    Request at(double otherTime) {
        return new Request(outlook, id, burn, otherTime, firing, notBefore);
    }
}
