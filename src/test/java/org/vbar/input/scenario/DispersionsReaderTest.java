package org.vbar.input.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vbar.dispersion.Dispersions;
import org.vbar.dispersion.Gates;
import org.vbar.dispersion.Source;
import org.vbar.dispersion.Spread;
import org.vbar.relative.Axes;
import org.vbar.relative.RelativeState;
import org.vbar.simulation.FlightLog;
import org.vbar.simulation.Mission;
import org.vbar.simulation.PropagatorKind;
import org.vbar.storage.BadInputException;
import org.vbar.study.montecarlo.Sampler;
import org.vbar.testing.Flights;

class DispersionsReaderTest {
    private static final String PLAN = Flights.POINT_MASS + """
            plan:
              - {name: A, type: mark, at: {met: 1 s}}
              - {name: B, type: mark, at: {met: 2 s}}
              - {name: C, type: mark, at: {met: 3 s}}
              - {name: D, type: mark, at: {met: 4 s}}
            """;
    private static final String LAST_ROWS = "[0, 0, 1], [0, 0, 0, 1], [0, 0, 0, 0, 1], [0, 0, 0, 0, 0, 1]]";

    private static Dispersions read(String keys) {
        return Flights.scenario(PLAN + "dispersions: " + keys).dispersions();
    }

    @Test
    void fromHoldsOnwardAndStepsForOneStep() {
        Dispersions read = read(
                "{execution: {fixed: 1 m/s, magnitude: 2 %, from: {B: {fixed: 2 m/s}}, steps: {C: {fixed: 3 m/s}}}}");
        List<Gates> execution =
                IntStream.range(0, 4).mapToObj(read::executionAt).toList();
        assertThat(execution).extracting(gates -> gates.fixed().sigma()).containsExactly(1.0, 2.0, 3.0, 2.0);
        assertThat(execution).allMatch(gates -> gates.magnitude().sigma() == 0.02);
        assertThat(read.sources()).containsExactly(Source.EXECUTION);
    }

    @Test
    void massIsAShareOrAnAmountAndAnySigmaMayBeUniform() {
        assertThat(read("{mass: 2 %}").spread(Source.MASS).sigma()).isCloseTo(0.02, within(1e-15));
        Spread uniform = read("{mass: {uniform: 30 kg}}").spread(Source.MASS);
        assertThat(uniform.shape()).isEqualTo(Spread.Shape.UNIFORM);
        assertThat(uniform.sigma()).isCloseTo(0.06 / Math.sqrt(12), within(1e-15));
    }

    @Test
    void aCovarianceKeepsItsEntriesInItsUnit() {
        RealMatrix covariance = read("{initial_state: {covariance: {unit: km, matrix: [[4], [-3, 9], " + LAST_ROWS
                        + "}}}")
                .initialState()
                .error()
                .covariance();
        assertThat(covariance.getEntry(0, 1)).isCloseTo(-3e6, within(1e-6));
        assertThat(covariance.getEntry(1, 1)).isCloseTo(9e6, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {density: 15}                                       | needs a unit
            {density: -1 %}                                     | must be from 0 to 100 %
            {densty: 1 %}                                       | Did you mean "density"?
            {mass: 2000 kg}                                     | more than the chaser's mass
            {launch_time: 1 s}                                  | the chaser has no launch
            {navigation: {steps: {E: {position: {along: 1 m}}}}} | there is no step "E"
            {initial_state: {covariance: file}}                 | does not come from an OPM
            {initial_state: {position: {along: -1 m}}}          | must be from 0
            {initial_state: {correlation: [[1], [0, 1]]}}       | should have 6 items
            {initial_state: {correlation: [[1], [0, 0.5], ...}} | ones on its diagonal
            {initial_state: {covariance: {unit: m, matrix: [[1], [2, 1], ...}}} | not positive semi-definite
            {initial_state: {covariance: {unit: m, matrix: [[0], [1, 1], ...}}} | not positive semi-definite
            """)
    void aFaultIsNamedOnce(String keys, String message) {
        assertThatThrownBy(() -> read(keys.replace("...", LAST_ROWS)))
                .isInstanceOfSatisfying(
                        BadInputException.class,
                        refusal -> assertThat(refusal.faults())
                                .singleElement()
                                .asString()
                                .contains("dispersions.", message));
    }

    /** By Clohessy-Wiltshire, 1 cm/s along is 3 x 0.01 x the period of drift a revolution later. */
    @Test
    void anErrorGivenAtAnEarlierTimeHasGrownByTheStart() {
        Function<String, Double> along = at -> {
            Mission mission = Mission.of(
                    Flights.scenario(PLAN + "dispersions: {initial_state: {" + at + "velocity: {along: 0.01 m/s}}}"),
                    PropagatorKind.FAST);
            FlightLog log = Sampler.of(mission).fly(1, 0);
            RelativeState start =
                    Axes.CURVILINEAR.relative(log.target().at(0), log.chaser().at(0));
            return start.position().along() / start.velocity().along();
        };
        assertThat(along.apply("")).isCloseTo(0, within(1e-3));
        assertThat(along.apply("at: {met: " + -Flights.PERIOD + " s}, ")).isCloseTo(-3 * Flights.PERIOD, within(1.0));
    }
}
