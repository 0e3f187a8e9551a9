package org.vbar.simulation;

import java.util.List;
import java.util.stream.Stream;
import org.vbar.propagation.Disturbance;

/**
 * What happened to a flight beside its plan, each list in order of time.
 *
 * @param abort when the mission was given up; infinite if it was not
 * @param onChaser what the events did to the chaser, for as long as it lasted
 */
public record Incidents(
        List<Incident> events,
        List<Incident> contingencies,
        double abort,
        List<Disturbance> onChaser,
        List<Disturbance> onTarget) {
    /** An event with its type, or a contingency with what follows it. */
    public record Incident(String name, String type, double time) {}

    public boolean isEmpty() {
        return events.isEmpty() && contingencies.isEmpty();
    }

    public boolean has(String name) {
        return Stream.concat(events.stream(), contingencies.stream()).anyMatch(one -> one.name.equals(name));
    }

    /** The times at which a vehicle's motion is not smooth because of an event. */
    public static List<Double> joints(List<Disturbance> disturbances) {
        return disturbances.stream()
                .flatMap(one -> Stream.of(one.start(), one.end()))
                .filter(Double::isFinite)
                .distinct()
                .sorted()
                .toList();
    }
}
