package org.vbar.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.vbar.environment.Almanac;
import org.vbar.flight.FlightRecord;
import org.vbar.input.scenario.ScenarioReader;
import org.vbar.input.text.Document;
import org.vbar.scenario.Scenario;
import org.vbar.simulation.Mission;
import org.vbar.simulation.PropagatorKind;

/** Flies scenarios for tests. Each setting is "path=value", as on the command line. */
public final class Flights {
    /** The period of the circular orbit of {@link #POINT_MASS}: 2 pi sqrt(a^3 / mu). */
    public static final double PERIOD = 2 * Math.PI * Math.sqrt(Math.pow(6778137.0, 3) / 3.986004415e14);

    /** A point-mass Earth, with both vehicles together on a circle 400 km up. Append a plan. */
    public static final String POINT_MASS = """
            epoch: 2026-03-01T00:00:00Z
            environment: {gravity: {degree: 0}, atmosphere: {model: none}}
            target:
              state:
                keplerian: {a: 6778.137 km, e: 0, i: 51.6 deg, raan: 0 deg, argp: 0 deg, true_anomaly: 0 deg}
            chaser:
              mass: 1000 kg
              state:
                relative: {position: {along: 0 m}}
            """;

    private Flights() {}

    public static Scenario scenario(String yaml, String... settings) {
        return ScenarioReader.read(Document.parse(yaml, Path.of("test.yaml"), List.of(settings)), Almanac.builtIn());
    }

    /** One of the files in {@code scenarios/}, by its stem. */
    public static Scenario shipped(String name, String... settings) {
        return ScenarioReader.read(Path.of("scenarios", name + ".yaml"), List.of(settings), Almanac.builtIn());
    }

    /** The flight may fail. */
    public static FlightRecord attempt(Scenario scenario, PropagatorKind propagator) {
        return FlightRecord.of(scenario, Mission.of(scenario, propagator).fly());
    }

    public static FlightRecord attempt(String yaml, String... settings) {
        return attempt(scenario(yaml, settings), PropagatorKind.OREKIT);
    }

    /** The flight must not fail. */
    public static FlightRecord fly(Scenario scenario, PropagatorKind propagator) {
        FlightRecord flight = attempt(scenario, propagator);
        assertThat(flight.failure()).isEmpty();
        return flight;
    }

    public static FlightRecord fly(Scenario scenario) {
        return fly(scenario, PropagatorKind.OREKIT);
    }

    public static FlightRecord fly(String yaml, String... settings) {
        return fly(scenario(yaml, settings));
    }

    public static FlightRecord.StepRow step(FlightRecord flight, String name) {
        return flight.steps().stream()
                .filter(step -> step.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
