package org.vbar.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vbar.orbit.LocalVector;
import org.vbar.scenario.Scenario;
import org.vbar.storage.BadInputException;
import org.vbar.testing.Flights;

/** Expected values are the closed forms of the Clohessy-Wiltshire equations. */
class ProximityTest {
    static final double N = 2 * Math.PI / Flights.PERIOD;
    static final String FINITE = "burns=finite";
    static final String THRUSTERS = "chaser.engines={rcs: {thrust: 40 N, isp: 280 s}}";

    static Scenario scenario(String start, String step, String... settings) {
        List<String> all = new ArrayList<>(List.of("chaser.state.relative=" + start, THRUSTERS));
        all.addAll(List.of(settings));
        return Flights.scenario(
                Flights.POINT_MASS + "plan: [{name: Step, at: {met: 0 s}, " + step + "}]\n",
                all.toArray(String[]::new));
    }

    static FlightLog fly(PropagatorKind propagator, String start, String step, String... settings) {
        FlightLog log = Mission.of(scenario(start, step, settings), propagator).fly();
        assertThat(log.failure()).isEmpty();
        assertThat(log.events()).noneMatch(event -> event.kind() == LogEntry.Kind.WARNING);
        return log;
    }

    private static FlightLog fly(String start, String step, String... settings) {
        return fly(PropagatorKind.FAST, start, step, settings);
    }

    private static void assertRests(FlightLog log, LocalVector point, double tolerance) {
        assertThat(log.relative(log.end()).position().minus(point).norm()).isLessThan(tolerance);
        assertThat(log.relative(log.end()).velocity().norm()).isLessThan(1e-4);
    }

    @ParameterizedTest
    @CsvSource({
        "FAST, pulses, impulsive",
        "FAST, continuous, impulsive",
        "FAST, pulses, finite",
        "FAST, continuous, finite",
        "OREKIT, pulses, finite",
        "OREKIT, continuous, impulsive"
    })
    void holdOnTheRbarCostsThreeNSquaredTimesTheDepth(PropagatorKind propagator, String control, String burns) {
        FlightLog log = fly(
                propagator,
                "{position: {radial: -200 m}}",
                "type: hold, duration: 20 min, control: " + control,
                "burns=" + burns);
        assertThat(log.totalDv()).isCloseTo(3 * N * N * 200 * 1200, withinPercentage(0.5));
        assertRests(log, new LocalVector(-200, 0, 0), 0.01);
    }

    @ParameterizedTest
    @CsvSource({
        "FAST, pulses, impulsive",
        "FAST, continuous, impulsive",
        "FAST, pulses, finite",
        "FAST, continuous, finite",
        "OREKIT, pulses, impulsive",
        "OREKIT, continuous, finite"
    })
    void vbarApproachCostsTwoNTimesTheSpeed(PropagatorKind propagator, String control, String burns) {
        FlightLog log = fly(
                propagator,
                "{position: {along: -250 m}, velocity: {along: 0.1 m/s}}",
                "type: approach, aim: {position: {along: -50 m}}, speed: 0.1 m/s, stop: false, control: " + control,
                "burns=" + burns);
        assertThat(log.end()).isCloseTo(2000, within(1e-3));
        assertThat(log.totalDv()).isCloseTo(2 * N * 0.1 * 2000, withinPercentage(1));
        for (double time = 0; time < 2000; time += 7) {
            assertThat(Math.abs(log.relative(time).position().radial())).isLessThan(0.03);
        }
    }

    @Test
    void holdOnTheVbarIsFree() {
        assertThat(fly("{position: {along: -2 km}}", "type: hold, until: {revs: 1}")
                        .totalDv())
                .isLessThan(1e-4);
    }

    @Test
    void holdMovesToItsPointAndEndsOnTheClock() {
        FlightLog log = fly(
                "{position: {along: -120 m}, velocity: {cross: 0.2 m/s}}",
                "type: hold, aim: {position: {along: -100 m}}, until: {utc: 2026-03-01T00:10:00Z}");
        assertThat(log.relative(100).position().along()).isCloseTo(-110, within(0.1));
        assertThat(log.end()).isEqualTo(600);
        assertRests(log, new LocalVector(0, -100, 0), 0.01);
    }

    @ParameterizedTest
    @CsvSource({"FAST, impulsive", "FAST, finite", "OREKIT, impulsive"})
    void hopsMatchTheirClosedForms(PropagatorKind propagator, String burns) {
        String start = "{position: {along: -1500 m}}";
        FlightLog radial =
                fly(propagator, start, "type: hop, kind: radial, aim: {downrange: -500 m}", "burns=" + burns);
        assertThat(radial.totalDv()).isCloseTo(2 * N * 1000 / 4, withinPercentage(0.1));
        assertThat(radial.relative(Flights.PERIOD / 4).position().radial()).isCloseTo(-250, within(0.1));
        assertRests(radial, new LocalVector(0, -500, 0), 0.02);

        FlightLog tangential = fly(
                propagator, start, "type: hop, kind: tangential, revs: 2, aim: {downrange: -500 m}", "burns=" + burns);
        assertThat(tangential.totalDv()).isCloseTo(2 * N * 1000 / (6 * Math.PI * 2), withinPercentage(0.1));
        assertThat(tangential.end()).isCloseTo(2 * Flights.PERIOD, within(2.0));
        assertRests(tangential, new LocalVector(0, -500, 0), 0.02);
    }

    @ParameterizedTest
    @ValueSource(strings = {"pulses", "continuous"})
    void gatesSetTheRangeRate(String control) {
        FlightLog log = fly(
                "{position: {radial: -300 m}}",
                "type: approach, aim: {position: {radial: -20 m}}, speed: 0.4 m/s, control: " + control
                        + ", gates: [{range: 50 m, speed: 0.05 m/s}, {range: 100 m, speed: 0.1 m/s}]");
        assertThat(log.end()).isCloseTo(200 / 0.4 + 50 / 0.1 + 30 / 0.05, within(1e-3));
        assertThat(log.relative(500).position().radial()).isCloseTo(-100, within(0.01));
        assertThat(log.relative(750).velocity().radial()).isCloseTo(0.1, within(0.005));
        assertThat(log.relative(1300).velocity().radial()).isCloseTo(0.05, within(0.005));
        assertRests(log, new LocalVector(-20, 0, 0), 0.01);
    }

    @Test
    void byDefaultTheRangeFallsByAThousandthASecond() {
        FlightLog log = fly("{position: {along: 400 m}}", "type: approach, aim: {position: {along: 100 m}}");
        assertThat(log.end()).isCloseTo(1000 * Math.log(4), within(1e-3));
        assertThat(log.relative(700).position().along()).isCloseTo(400 * Math.exp(-0.7), within(0.05));
    }

    @Test
    void naturalEllipseTakesOneBurn() {
        FlightLog log = fly("{position: {along: -200 m}}", "type: flyaround, kind: natural");
        assertThat(log.totalDv()).isCloseTo(N * 200 / 2, withinPercentage(0.1));
        assertThat(log.relative(Flights.PERIOD / 4).position().radial()).isCloseTo(-100, within(0.02));
        assertThat(log.relative(Flights.PERIOD / 2).position().along()).isCloseTo(200, within(0.02));
    }

    @Test
    void safetyEllipseNeverCrossesTheVbar() {
        FlightLog log = fly("{position: {along: -200 m}}", "type: flyaround, kind: safety_ellipse, cross: 60 m");
        assertThat(log.totalDv()).isCloseTo(N * 200 / 2 + N * 60, withinPercentage(0.1));
        for (double time = Flights.PERIOD / 4; time < 3 * Flights.PERIOD; time += 50) {
            LocalVector position = log.relative(time).position();
            assertThat(Math.hypot(position.radial() / 100, position.cross() / 60))
                    .isCloseTo(1, within(0.002));
        }
    }

    @ParameterizedTest
    @CsvSource({"pulses, impulsive", "continuous, impulsive", "pulses, finite", "continuous, finite"})
    void forcedFlyaroundKeepsItsRadius(String control, String burns) {
        FlightLog log = fly(
                "{position: {radial: -100 m}}",
                "type: flyaround, kind: forced, aim: {position: {along: 100 m}}, control: " + control,
                "burns=" + burns);
        assertThat(log.end()).isCloseTo(Flights.PERIOD / 8, within(4.0));
        for (double time = 0; time < log.end(); time += 11) {
            assertThat(log.relative(time).position().norm()).isCloseTo(100, within(0.1));
        }
        assertRests(log, new LocalVector(0, 100, 0), 0.02);
    }

    @ParameterizedTest
    @ValueSource(strings = {"pulses", "continuous"})
    void weakThrustersStillArriveUnderTheFullForcesOnAnEllipse(String control) {
        FlightLog log = fly(
                "{position: {along: -300 m, cross: 20 m}, velocity: {radial: 0.1 m/s}}",
                "type: approach, aim: {position: {along: -30 m}}, speed: 0.2 m/s, control: " + control,
                FINITE,
                "chaser.engines.rcs.thrust=4 N",
                "chaser.drag={area: 20 m2}",
                "environment=null",
                "target.state.keplerian.a=7500 km",
                "target.state.keplerian.e=0.1");
        assertRests(log, new LocalVector(0, -30, 0), 0.3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"pulses", "continuous"})
    void anEngineWeakerThanTheTideIsNamed(String control) {
        Scenario scenario = scenario(
                "{position: {radial: -2 km}}",
                "type: hold, duration: 30 min, control: " + control,
                FINITE,
                "chaser.engines.rcs.thrust=2 N");
        assertThat(Flights.attempt(scenario, PropagatorKind.FAST)
                        .failure()
                        .orElseThrow()
                        .message())
                .contains("too weak");
    }

    @Test
    void anEarlierBurnIsTargetedThroughAHop() {
        FlightLog log = Flights.fly(Flights.POINT_MASS + """
                        plan:
                          - {name: NC, type: nc, at: {met: 0 s}, aim: {downrange: -1 km, at: Hop}}
                          - {name: Hop, type: hop, kind: radial, at: {revs: 1}, aim: {downrange: -300 m}}
                          - {name: Hold, type: hold, at: {after: Hop}, duration: 5 min}
                        """, THRUSTERS, FINITE).log();
        assertRests(log, new LocalVector(0, -300, 0), 0.02);
    }

    @Test
    void aFiniteHopAboutAnEllipseStartsWithItsStep() {
        FlightLog log = fly(
                "{position: {along: -200 m}, velocity: {radial: 0.1 m/s}}",
                "type: hop, kind: radial, aim: {downrange: 2 km}",
                FINITE,
                "target.state.keplerian.a=9000 km",
                "target.state.keplerian.e=0.2");
        assertRests(log, new LocalVector(0, 2000, 0), 0.5);
    }

    @Test
    void anApproachToWhereTheChaserIsOnlyStopsIt() {
        FlightLog log = fly(
                "{position: {along: -200 m}, velocity: {cross: 0.01 m/s}}",
                "type: approach, speed: 1 m/s, aim: {position: {along: -200.002 m}}",
                FINITE);
        assertThat(log.totalDv()).isCloseTo(0.01, withinPercentage(1));
    }

    @Test
    void rivalKeysAreRefused() {
        assertThatThrownBy(() -> scenario(
                        "{position: {along: 1 km}}",
                        "type: approach, aim: {position: {along: 0 m}, in: 10 min}, speed: 1 m/s"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("plan[0].aim.in: cannot stand beside a speed");
    }
}
