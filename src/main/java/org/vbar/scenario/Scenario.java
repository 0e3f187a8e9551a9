package org.vbar.scenario;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.orekit.time.AbsoluteDate;
import org.vbar.data.Almanac;
import org.vbar.dispersion.Dispersions;
import org.vbar.dynamics.Environment;
import org.vbar.guidance.Plan;
import org.vbar.input.Document;
import org.vbar.navigation.Suite;
import org.vbar.safety.SafetyRules;

/**
 * A valid scenario.
 *
 * @param epoch mission elapsed time zero
 * @param recorded by step name
 * @param outputInterval seconds between trajectory rows, if the scenario fixes them
 * @param source the text that it was read from, with its bases and settings worked in
 */
public record Scenario(
        String name,
        Almanac almanac,
        AbsoluteDate epoch,
        Environment environment,
        Vehicle target,
        Vehicle chaser,
        Plan plan,
        Map<String, Recorded> recorded,
        Optional<SafetyRules> safety,
        Optional<Suite> navigation,
        Dispersions dispersions,
        Optional<Double> outputInterval,
        Document source) {

    public static final int FORMAT = 1;
    public static final int MAX_OUTPUT_ROWS = 250_000;

    public AbsoluteDate dateOf(double met) {
        return epoch.shiftedBy(met);
    }

    /** ISO 8601, to the millisecond. */
    public String utcOf(double met) {
        return dateOf(met).getComponents(almanac.utc()).toStringWithoutUtcOffset(minuteLength(met), 3) + "Z";
    }

    private int minuteLength(double met) {
        return almanac.utc().minuteDuration(dateOf(met));
    }

    public List<String> warnings() {
        return source.warnings();
    }

    /** The orbit files that it refers to. */
    public List<Path> files() {
        return source.files();
    }
}
