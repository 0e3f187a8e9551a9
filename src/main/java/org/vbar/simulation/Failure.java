package org.vbar.simulation;

import org.vbar.plan.Cause;

/**
 * Why a mission ended before its plan did.
 *
 * @param step the step that was being flown or waited for
 */
public record Failure(String step, Cause cause, String reason) {
    public String message() {
        return step + ": " + reason + (reason.endsWith(".") ? "" : ".");
    }
}
