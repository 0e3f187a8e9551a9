package org.vbar.steps.proximity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vbar.environment.Almanac;
import org.vbar.input.scenario.ScenarioReader;
import org.vbar.orbit.LocalVector;
import org.vbar.plan.Cause;
import org.vbar.scenario.Scenario;
import org.vbar.simulation.FlightLog;
import org.vbar.simulation.LogEntry;
import org.vbar.simulation.Mission;
import org.vbar.simulation.PropagatorKind;
import org.vbar.study.montecarlo.Sampler;
import org.vbar.testing.Flights;

/** Proximity steps away from low circular orbits, and how they check themselves. */
class AnyOrbitTest {
    private static final double N = 2 * Math.PI / Flights.PERIOD;

    private static Scenario resource(String name, String... settings) {
        return ScenarioReader.read(
                Path.of("src/test/resources/org/vbar/steps/proximity", name + ".yaml"),
                List.of(settings),
                Almanac.builtIn());
    }

    private static FlightLog attempt(Scenario scenario) {
        return Mission.of(scenario, PropagatorKind.FAST).fly();
    }

    private static Scenario low(String position, String step, String... settings) {
        return Flights.scenario(
                Flights.POINT_MASS.replace("{along: 0 m}", position) + "plan: [{name: Step, at: {met: 0 s}, " + step
                        + "}]",
                settings);
    }

    private static List<String> warnings(FlightLog log) {
        return log.events().stream()
                .filter(event -> event.kind() == LogEntry.Kind.WARNING)
                .map(event -> event.detail().get())
                .toList();
    }

    private static FlightLog sound(FlightLog log) {
        assertThat(log.failure()).isEmpty();
        assertThat(warnings(log)).isEmpty();
        return log;
    }

    private static DoubleSummaryStatistics over(FlightLog log, double from, ToDoubleFunction<LocalVector> measure) {
        return IntStream.rangeClosed(0, 500)
                .mapToDouble(part -> measure.applyAsDouble(
                        log.relative(from + (log.end() - from) * part / 500).position()))
                .summaryStatistics();
    }

    /** Pulses every five minutes, on the circular model, fly it for 1.4 m/s. */
    @Test
    void aFlyaroundInATransferOrbitKeepsItsSize() {
        FlightLog log = sound(attempt(resource("flyaround-gto")));
        assertThat(over(log, 0, LocalVector::norm).getMax()).isLessThan(303);
        assertThat(log.totalDv()).isCloseTo(1.4, withinPercentage(3));
    }

    @ParameterizedTest
    @CsvSource({"natural, 0, 150", "natural, 180, 150", "natural, 300, 150", "forced, 100, 300", "forced, 250, 300"})
    void aFlyaroundKeepsItsShapeAtAnEccentricityOfPointEight(String kind, int anomaly, double nearest) {
        FlightLog log = sound(attempt(resource(
                "flyaround-gto",
                "plan[0].kind=" + kind,
                "target.state.keplerian.a=35000 km",
                "target.state.keplerian.e=0.8",
                "target.state.keplerian.true_anomaly=" + anomaly + " deg")));
        assertThat(over(log, 0, LocalVector::norm).getMax()).isCloseTo(300, withinPercentage(2));
        assertThat(over(log, 0, LocalVector::norm).getMin()).isCloseTo(nearest, withinPercentage(2));
    }

    /** Pulses every 30 s spent 73 m/s in this sample, on a metre of noise. */
    @Test
    void pulsesInGeostationaryOrbitDoNotChaseNoise() {
        Mission mission = Mission.of(resource("pulses-geo"), PropagatorKind.FAST);
        assertThat(sound(Sampler.of(mission).fly(1, 3)).totalDv()).isLessThan(1.1 * 13.1);
    }

    @Test
    void aDeadBandSavesPropellantAndStillHolds() {
        String noise = "dispersions.navigation={position: {radial: 0.5 m, along: 0.5 m, cross: 0.5 m}}";
        String hold = "type: hold, aim: {position: {along: -100 m}}, duration: 1 h";
        FlightLog tight = Sampler.of(Mission.of(low("{along: -100 m}", hold, noise), PropagatorKind.FAST))
                .fly(1, 0);
        FlightLog loose = sound(
                Sampler.of(Mission.of(low("{along: -100 m}", hold + ", dead_band: 3 m", noise), PropagatorKind.FAST))
                        .fly(1, 0));
        assertThat(loose.totalDv()).isLessThan(tight.totalDv() / 10);
        assertThat(over(
                                loose,
                                0,
                                position -> position.minus(new LocalVector(0, -100, 0))
                                        .norm())
                        .getMax())
                .isLessThan(5);
    }

    /** Between pulses t apart, a hold 200 m below sags by about 3 n^2 200 m t^2 / 8: 35 m at 10 min. */
    @Test
    void sparsePulsesDrawAWarningAndThenFail() {
        FlightLog sagging = attempt(low("{radial: -200 m}", "type: hold, duration: 40 min, interval: 10 min"));
        assertThat(sagging.failure()).isEmpty();
        assertThat(warnings(sagging)).singleElement().asString().containsPattern("strays from its course by 3\\d\\.");
        assertThat(attempt(low("{radial: -200 m}", "type: hold, duration: 40 min, interval: 20 min"))
                        .failure()
                        .orElseThrow()
                        .cause())
                .isEqualTo(Cause.OFF_COURSE);
    }

    /** One burn along the track cannot change the height at which it is made, a revolution later. */
    @Test
    void aHopThatCannotReachTheVbarFails() {
        assertThat(attempt(low(
                                "{radial: -200 m, along: -100 m}",
                                "type: hop, kind: tangential, corrections: 0, aim: {downrange: -50 m}"))
                        .failure()
                        .orElseThrow()
                        .cause())
                .isEqualTo(Cause.OFF_AIM);
    }

    @Test
    void aStandOffEllipseThroughTheChaserTakesOneBurn() {
        FlightLog log = sound(attempt(low("{along: -1200 m}", "type: flyaround, kind: natural, centre: -1 km")));
        assertThat(log.totalDv()).isCloseTo(N * 100, withinPercentage(0.5));
        assertThat(over(log, 0, LocalVector::along).getMax()).isCloseTo(-800, within(0.1));
    }

    /** A centre that gains d in a revolution lies d / (3 pi) low. */
    @Test
    void aWalkingEllipseIsJoinedAndThenFliesFree() {
        FlightLog log = sound(
                attempt(
                        low(
                                "{along: -1 km}",
                                "type: flyaround, kind: safety_ellipse, centre: -300 m, radial: 100 m, cross: 80 m, drift: 200 m, angle: 1080 deg")));
        double joined = log.end() - 3 * Flights.PERIOD;
        DoubleSummaryStatistics shape = over(
                log,
                joined,
                position -> Math.hypot((position.radial() + 200 / (3 * Math.PI)) / 100, position.cross() / 80));
        assertThat(shape.getMin()).isCloseTo(1, within(0.005));
        assertThat(shape.getMax()).isCloseTo(1, within(0.005));
        assertThat(over(log, joined, LocalVector::along).getAverage()).isCloseTo(0, within(1.0));
        assertThat(log.steps().get(0).deliveries().stream().filter(burn -> burn.size() > 1e-3))
                .hasSize(2);
    }
}
