package org.vbar.navigation;

import java.nio.file.Path;
import java.util.List;
import org.vbar.environment.Almanac;
import org.vbar.input.scenario.ScenarioReader;
import org.vbar.scenario.Scenario;

/** The short scenario on which the filter and linear covariance are tested. */
public final class Terminal {
    public static final Path FILE = Path.of("src/test/resources/org/vbar/navigation/terminal.yaml");

    public static final String GPS = "navigation.sensors={gps: {type: gps,"
            + " interval: 90 s, noise: {position: 3 m, velocity: 0.03 m/s}, bias: {position: 3 m}, bias_time: 10 min}}";

    /** From the end of the terminal phase, 100 m up the R-bar under continuous thrust. */
    public static final String THRUSTING = "plan.TPF={name: TPF, type: approach, at: {after: MC, wait: 12 min},"
            + " aim: {position: {radial: -100 m}, in: 5 min}, control: continuous, interval: 60 s}";

    private Terminal() {}

    public static Scenario with(String... settings) {
        return ScenarioReader.read(FILE, List.of(settings), Almanac.builtIn());
    }
}
