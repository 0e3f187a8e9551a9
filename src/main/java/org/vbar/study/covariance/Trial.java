package org.vbar.study.covariance;

import java.util.List;
import org.hipparchus.linear.RealVector;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.simulation.FlightLog;

/**
 * One flight of the real guidance on the real dynamics, with known errors, and all that is kept of it.
 *
 * @param errors the {@link Inputs}
 * @param given one for each entry that is not a look
 */
record Trial(
        RealVector errors, List<ErrorEntry> entries, List<Given> given, List<Times> steps, State chaser, State target) {
    /** What the engine gave. */
    record Given(LocalVector dv, double size) {}

    /** When a step came and when it was over. */
    record Times(double time, double end) {}

    static Trial of(FlightLog log, RealVector errors, List<ErrorEntry> entries) {
        return new Trial(
                errors,
                entries,
                log.steps().stream()
                        .flatMap(step -> step.deliveries().stream())
                        .map(delivery -> new Given(delivery.dv(log.chaser()), delivery.size()))
                        .toList(),
                log.steps().stream()
                        .map(step -> new Times(step.time(), step.end()))
                        .toList(),
                log.chaser().at(log.end()),
                log.target().at(log.end()));
    }

    /** Whether it made the same burns, so that the two can be compared entry by entry. */
    boolean isLike(Trial other) {
        if (entries.size() != other.entries.size()
                || given.size() != other.given.size()
                || steps.size() != other.steps.size()) {
            return false;
        }
        for (int place = 0; place < entries.size(); place++) {
            if (!entries.get(place).isLike(other.entries.get(place))) {
                return false;
            }
        }
        return true;
    }

    ErrorEntry.Look look(int place) {
        return (ErrorEntry.Look) entries.get(place);
    }
}
