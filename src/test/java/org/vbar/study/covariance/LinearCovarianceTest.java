package org.vbar.study.covariance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.stat.descriptive.StreamingStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.vbar.navigation.Terminal;
import org.vbar.scenario.Scenario;
import org.vbar.simulation.Mission;
import org.vbar.simulation.PropagatorKind;
import org.vbar.study.JobRunner;
import org.vbar.study.Progress;
import org.vbar.study.montecarlo.MonteCarloStudy;
import org.vbar.study.montecarlo.Sample;
import org.vbar.study.montecarlo.SampleOrder;
import org.vbar.testing.Flights;

class LinearCovarianceTest {
    private static final double N = 2 * Math.PI / Flights.PERIOD;

    private static LinearAnswer linearize(Scenario scenario, PropagatorKind propagator) {
        return LinearCovariance.of(Mission.of(scenario, propagator), new JobRunner(1, Progress.SILENT));
    }

    private static LinearAnswer.Answer answer(String yaml, PropagatorKind propagator) {
        return (LinearAnswer.Answer) linearize(Flights.scenario(Flights.POINT_MASS + yaml), propagator);
    }

    /** Clohessy and Wiltshire: half a revolution after a kick v along, the chaser is 4 v / n up and 3 pi v / n back. */
    @ParameterizedTest
    @EnumSource(PropagatorKind.class)
    void anErrorOfExecutionSpreadsAsInHillsEquations(PropagatorKind propagator) {
        LinearAnswer.Answer answer = answer("""
                plan: [{name: Kick, type: dv, at: {met: 0 s}, dv: {along: 0.1 m/s}}]
                end: {met: %s s}
                dispersions: {execution: {magnitude: 10 %%}}
                """.formatted(Flights.PERIOD / 2), propagator);
        assertThat(answer.figures().get("final_radial_m").sigma()).isCloseTo(4 * 0.01 / N, withinPercentage(0.1));
        assertThat(answer.figures().get("final_along_m").sigma())
                .isCloseTo(3 * Math.PI * 0.01 / N, withinPercentage(0.1));
        assertThat(answer.arrival().getEntry(0, 1)).isCloseTo(-12 * Math.PI * 1e-4 / (N * N), withinPercentage(0.2));
        assertThat(answer.figures().get("Kick_dv_mps").sigma()).isCloseTo(0.01, withinPercentage(0.5));
    }

    /**
     * A stop with nothing to stop burns the true velocity and navigation's error together: 0.05 m/s on each axis. Its
     * size then has Maxwell's distribution, and the chaser is left with the error alone.
     */
    @Test
    void aBurnWhoseNominalIsZeroHasMaxwellsSize() {
        LinearAnswer.Answer answer = answer("""
                plan: [{name: Stop, type: match, at: {met: 0 s}}]
                dispersions:
                  initial_state: {velocity: {radial: 0.04 m/s, along: 0.04 m/s, cross: 0.04 m/s}}
                  navigation: {velocity: {radial: 0.03 m/s, along: 0.03 m/s, cross: 0.03 m/s}}
                """, PropagatorKind.FAST);
        LinearAnswer.Figure size = answer.figures().get("Stop_dv_mps");
        assertThat(size.mean()).isCloseTo(0.05 * Math.sqrt(8 / Math.PI), withinPercentage(0.5));
        assertThat(size.sigma()).isCloseTo(0.05 * Math.sqrt(3 - 8 / Math.PI), withinPercentage(1));
        assertThat(answer.figures().get("Stop_dv_cross_mps").sigma()).isCloseTo(0.05, withinPercentage(0.1));
        assertThat(answer.figures().get("final_along_mps").sigma()).isCloseTo(0.03, withinPercentage(0.1));
    }

    /** One draw serves the forecast and the burn, in the chaser's axes at each: it does not stay put among the stars. */
    @Test
    void anErrorOfNavigationTurnsWithTheChaser() {
        LinearAnswer.Answer answer = answer("""
                plan: [{name: Stop, type: match, at: {met: %s s}}]
                dispersions: {navigation: {velocity: {along: 0.03 m/s}}}
                """.formatted(Flights.PERIOD / 4), PropagatorKind.FAST);
        assertThat(answer.figures().get("Stop_dv_along_mps").sigma()).isCloseTo(0.03, withinPercentage(0.1));
        assertThat(answer.figures().get("Stop_dv_radial_mps").sigma()).isLessThan(1e-4);
    }

    /** Each pulse aims the believed chaser at the axis, so it arrives off it by the last error, however it set out. */
    @Test
    void centimetresAtDockingAreNotLostAmongKilometresAtTheStart() {
        LinearAnswer.Answer answer = answer("""
                plan:
                  - {name: Go, type: intercept, at: {met: 10 min}, aim: {position: {along: 20 m}, in: 35 min}}
                  - {name: Stop, type: match, at: {after: Go, wait: 35 min}}
                  - {name: Dock, type: dock, at: {after: Stop}, from: ahead, speed: 0.03 m/s}
                dispersions:
                  initial_state:
                    position: {radial: 200 m, along: 2 km, cross: 200 m}
                    velocity: {radial: 0.2 m/s, along: 0.2 m/s, cross: 0.2 m/s}
                  target_state: {position: {radial: 100 m, along: 1 km, cross: 100 m}}
                  navigation: {position: {radial: 0.02 m, along: 0.02 m, cross: 0.02 m}}
                """, PropagatorKind.FAST);
        assertThat(answer.figures().get("final_cross_m").sigma()).isCloseTo(0.02, withinPercentage(2));
        assertThat(answer.figures().get("final_radial_m").sigma()).isCloseTo(0.02, withinPercentage(2));
    }

    static Stream<List<String>> terminalPhases() {
        return Stream.of(
                List.of(),
                List.of("navigation=null", "burns=finite"),
                List.of("dispersions.navigation=filter", Terminal.THRUSTING));
    }

    /** A sigma from 800 samples is itself uncertain by 2.5 %, and that of a size by more. */
    @ParameterizedTest
    @MethodSource("terminalPhases")
    void itMatchesMonteCarloWithinATenth(List<String> settings) {
        Scenario scenario = Terminal.with(settings.toArray(String[]::new));
        MonteCarloStudy study = new MonteCarloStudy(scenario, new SampleOrder(1, 800, PropagatorKind.FAST));
        List<Sample> samples =
                Stream.iterate(0, index -> index + 1).limit(800).map(study::fly).toList();
        LinearAnswer.Answer answer = (LinearAnswer.Answer) linearize(scenario, PropagatorKind.FAST);
        for (String name : List.of(
                "total_dv_mps",
                "TPI_dv_mps",
                "MC_dv_mps",
                "TPF_dv_mps",
                "MC_dv_radial_mps",
                "MC_dv_along_mps",
                "MC_dv_cross_mps",
                "final_radial_m",
                "final_along_m",
                "final_cross_m",
                "final_radial_mps",
                "final_along_mps",
                "final_cross_mps",
                "final_met_s")) {
            StreamingStatistics sampled = new StreamingStatistics();
            samples.forEach(sample -> sampled.addValue(sample.value(study.place(name))));
            LinearAnswer.Figure linear = answer.figures().get(name);
            assertThat(linear.sigma()).as(name).isCloseTo(sampled.getStandardDeviation(), withinPercentage(10));
            assertThat(Math.abs(linear.mean() - sampled.getMean())).as(name).isLessThan(0.25 * linear.sigma());
        }
    }

    @Test
    void aFlightThatFailsHasNoLinearAnswer() {
        assertThat(linearize(Terminal.with("chaser.propellant=0.1 kg"), PropagatorKind.FAST))
                .isEqualTo(new LinearAnswer.None("the nominal flight fails"));
    }
}
