package org.vbar.plan;

/**
 * How far a step believes that it is from where it should be.
 *
 * @param what the start of a sentence that the size ends, as in "the chaser strays from its course by"
 * @param tolerated beyond this it draws a warning
 * @param bound beyond this the step fails
 * @param advice what the user can do about it
 */
public record Deviation(
        String what, AimQuantity.Kind kind, double size, double tolerated, double bound, Cause cause, String advice) {
    public String describe() {
        return what + " " + kind.format(size) + ". " + advice;
    }
}
