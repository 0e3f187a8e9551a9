package org.vbar.study.validity;

import java.util.Optional;
import org.vbar.orbit.LocalVector;

/**
 * How one model fared on one passage.
 *
 * @param worst where the error was largest
 */
public record ModelVerdict(Miss end, Miss worst) {
    /**
     * The error at one moment.
     *
     * @param seconds from the start of the passage
     * @param error from the true chaser to the predicted one, in the chaser's frame
     * @param split absent if one of the simpler truths cannot be flown, or the model does not apply to it
     */
    public record Miss(double seconds, LocalVector error, Optional<Split> split) {
        public double size() {
            return error.norm();
        }

        public Optional<ErrorCause> cause() {
            return split.map(Split::largest);
        }
    }
}
