package org.vbar.plan;

/** When an aim is to hold. */
public sealed interface Moment {
    Moment CUTOFF = new Cutoff();

    /** As soon as the burn is over. */
    record Cutoff() implements Moment {}

    /** So many seconds after the burn's time. */
    record In(double seconds) implements Moment {}

    /** At a later step, before its own burn. */
    record AtStep(String step) implements Moment {}
}
