package org.vbar.targeting;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vbar.environment.Almanac;
import org.vbar.flight.FlightRecord;
import org.vbar.input.scenario.ScenarioReader;
import org.vbar.orbit.LocalVector;
import org.vbar.simulation.PropagatorKind;
import org.vbar.testing.Flights;

class LeastChangeTest {
    /** Gemini 9A's phasing burn and its corrective combination share an aim: four components for three aims. */
    private static FlightRecord gemini(PropagatorKind propagator, String... settings) {
        Path file = Path.of("src/test/resources/org/vbar/targeting/too-much-freedom.yaml");
        return Flights.fly(ScenarioReader.read(file, List.of(settings), Almanac.builtIn()), propagator);
    }

    private static final FlightRecord CHOSEN = gemini(PropagatorKind.FAST);

    private static double upToTheAim(FlightRecord flight) {
        return flight.steps().subList(0, 3).stream()
                .mapToDouble(FlightRecord.StepRow::dv)
                .sum();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    FAST   | plan.NC.guess={along: 23 m/s}
    FAST   | plan.NCC.guess={radial: -30 m/s, along: 9 m/s, cross: 4 m/s}
    FAST   | plan.TPF.at.revs=0.2
    OREKIT | plan.NC.guess={along: 12 m/s}
    """)
    void theAnswerIsTheSameWhateverTheGuessThePropagatorOrLaterSteps(PropagatorKind propagator, String setting) {
        FlightRecord flight = gemini(propagator, setting);
        for (String burn : List.of("NC", "NCC", "NSR")) {
            assertThat(Flights.step(flight, burn)
                            .vector()
                            .minus(Flights.step(CHOSEN, burn).vector())
                            .norm())
                    .isLessThan(1e-3);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {-2, -0.05, 0.05, 2})
    void anyOtherFirstBurnCostsMore(double change) {
        double along = Flights.step(CHOSEN, "NC").vector().along() + change;
        FlightRecord other = gemini(
                PropagatorKind.FAST, "plan.NC.type=dv", "plan.NC.aim=null", "plan.NC.dv={along: " + along + " m/s}");
        assertThat(upToTheAim(other)).isGreaterThan(upToTheAim(CHOSEN));
    }

    @Test
    void aNoteSaysHowTheBurnsWereChosen() {
        assertThat(CHOSEN.events())
                .anyMatch(
                        event -> event.kind().equals("note") && event.detail().contains("least total velocity change"));
        assertThat(CHOSEN.warnings()).isEmpty();
    }

    /** A quarter of a revolution on, Clohessy and Wiltshire give a height of (radial + 2 along) / n. */
    @Test
    void oneBurnWithAxesToSpareTakesTheMostEffectiveDirection() {
        FlightRecord flight = Flights.fly(Flights.scenario(Flights.POINT_MASS + """
plan:
  - {name: NH, type: nh, at: {met: 0 s}, free: [radial, cross], aim: {height: 1 km, at: end}, guess: {cross: 3 m/s}}
end: {travel: 90 deg}
"""), PropagatorKind.FAST);
        LocalVector expected = new LocalVector(1, 2, 0).times(1000 * 2 * Math.PI / Flights.PERIOD / 5);
        assertThat(Flights.step(flight, "NH").vector().minus(expected).norm()).isLessThan(1e-3);
    }
}
