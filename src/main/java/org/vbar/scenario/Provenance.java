package org.vbar.scenario;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vbar.environment.DataUse;
import org.vbar.environment.UsedFile;

/**
 * Where a flight's figures came from.
 *
 * @param inputs the vehicles' files, and the sources of gravity, weather and the Earth's orientation
 * @param warnings the scenario's own, and those about data that only a longer flight reaches
 */
public record Provenance(List<UsedFile> inputs, List<String> warnings) {
    /** For a flight up to a mission elapsed time. */
    public static Provenance of(Scenario scenario, double end) {
        DataUse data = DataUse.of(
                scenario.almanac(), scenario.environment(), scenario.epoch(), scenario.dateOf(Math.max(0, end)));
        Stream<UsedFile> orbits = Stream.of(
                        scenario.target().state().origin("target"),
                        scenario.chaser().state().origin("chaser"))
                .flatMap(Optional::stream);
        return new Provenance(
                Stream.concat(orbits, data.sources().stream()).toList(),
                Stream.concat(scenario.warnings().stream(), data.warnings().stream())
                        .distinct()
                        .toList());
    }
}
