package org.vbar.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.vbar.environment.Almanac;
import org.vbar.input.scenario.ScenarioReader;
import org.vbar.plan.Cause;
import org.vbar.testing.Flights;

class EventsTest {
    private static final double N = 2 * Math.PI / Flights.PERIOD;
    private static final String ENGINES =
            "chaser.engines={main: {thrust: 100 N, isp: 300 s}, spare: {thrust: 20 N, isp: 200 s}}";
    private static final String BURN = "plan: [{name: Burn, type: dv, at: {met: 100 s}, dv: {along: 2 m/s}}]\n";

    static FlightLog fly(PropagatorKind kind, String yaml, String... settings) {
        return Mission.of(Flights.scenario(Flights.POINT_MASS + yaml, settings), kind)
                .fly();
    }

    static FlightLog fly(String yaml, String... settings) {
        return fly(PropagatorKind.FAST, yaml, settings);
    }

    static FlownStep step(FlightLog log, String name) {
        return log.steps().stream()
                .filter(step -> step.step().name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** 5 mN on 1000 kg for 6 h is 0.108 m/s, and Gauss's equation makes that 2 dv / n of semi-major axis. */
    @ParameterizedTest
    @EnumSource(PropagatorKind.class)
    void aLeakRaisesTheOrbitAndCostsNothing(PropagatorKind kind) {
        FlightLog log = fly(kind, """
        events: [{name: Leak, type: force, at: {met: 1 h}, duration: 6 h, force: 5 mN, direction: {along: 1}}]
        end: {met: 8 h}
        """);
        assertThat(log.chaser().at(log.end()).semiMajorAxis() - 6778137).isCloseTo(190.9, within(0.05));
        assertThat(log.totalDv()).isZero();
        assertThat(log.incidents().events()).containsExactly(new Incidents.Incident("Leak", "force", 3600));
    }

    /** Clohessy and Wiltshire give 4 v / n down after half a revolution, and 3 v T forward after a whole one. By Kepler, the chaser is past its apogee by the difference of the periods. */
    @ParameterizedTest
    @EnumSource(PropagatorKind.class)
    void aRetrogradeKickDropsTheChaserAndCarriesItForward(PropagatorKind kind) {
        FlightLog log =
                fly(kind, "events: [{name: Kick, type: dv, at: {met: 0 s}, dv: {along: -5 m/s}}]\nend: {met: 2 h}");
        assertThat(log.relative(Flights.PERIOD / 2).position().radial()).isCloseTo(-17_700, within(60.0));
        assertThat(log.relative(Flights.PERIOD).position().along()).isCloseTo(83_300, withinPercentage(0.5));
        double share = 1 - 5 / (N * 6778137);
        double period = Flights.PERIOD * Math.pow(2 - share * share, -1.5);
        assertThat(log.relative(Flights.PERIOD).position().along())
                .isCloseTo((Flights.PERIOD - period) * share * N * 6778137, within(0.05));
    }

    @ParameterizedTest
    @EnumSource(PropagatorKind.class)
    void aLeakAgainstABurnDrainsTheTanksAsWell(PropagatorKind kind) {
        FlightLog log = fly(
                kind,
                BURN
                        + "events: [{name: Leak, type: force, at: {met: 0 s}, duration: 200 s, force: 10 N, isp: 100 s, direction: {along: -1}}]\nend: {met: 300 s}",
                ENGINES,
                "burns=finite");
        double burnt = 999 * -Math.expm1(-2 / (300 * 9.80665));
        assertThat(log.propellantUsed()).isCloseTo(burnt + 10 * 200 / (100 * 9.80665), within(1e-3));
        assertThat(log.totalDv()).isEqualTo(2);
        assertThat(log.chaser().at(300).semiMajorAxis() - 6778137).isCloseTo(0, within(0.01 * 2 / N));
    }

    @Test
    void aLeakStopsWhenTheTanksAreDryAndTheNextBurnFails() {
        FlightLog log = fly(
                BURN
                        + "events: [{name: Leak, type: force, at: {met: 0 s}, force: 98.0665 N, isp: 10 s, direction: {cross: 1}}]",
                ENGINES,
                "chaser.propellant=30 kg");
        assertThat(log.failure().orElseThrow().cause()).isEqualTo(Cause.OUT_OF_PROPELLANT);
        assertThat(log.propellantUsed()).isCloseTo(30, within(1e-6));
        assertThat(log.incidents().onChaser().get(0).end()).isCloseTo(30, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"impulsive, 0", "impulsive, 50", "finite, 0", "finite, 50", "finite, 150"})
    void aFailedBurnDeliversItsShare(String burns, int percent) {
        FlightLog log = fly(
                BURN + "events: [{name: Short, type: burn_failure, step: Burn, delivers: " + percent + " %}]",
                ENGINES,
                "burns=" + burns);
        assertThat(log.totalDv()).isCloseTo(0.02 * percent, within(1e-12));
        double share = 1 + 0.02 * percent / (N * 6778137);
        assertThat(log.chaser().at(log.end()).semiMajorAxis()).isCloseTo(6778137 / (2 - share * share), within(0.5));
    }

    @Test
    void aDeadEngineCutsItsBurnAndLaterBurnsTakeAnother() {
        FlightLog log = fly("""
        plan:
          - {name: First, type: dv, at: {met: 100 s}, dv: {along: 2 m/s}}
          - {name: Second, type: dv, at: {met: 500 s}, dv: {along: 1 m/s}, engine: main}
        events: [{name: Dead, type: engine_failure, engine: main, at: {after: First, wait: 5 s}}]
        """, ENGINES, "burns=finite");
        assertThat(step(log, "First").dv()).isCloseTo(1.5, within(1e-3));
        assertThat(step(log, "Second").burns().get(0).engine()).isEqualTo("spare");
        assertThat(step(log, "Second").end() - step(log, "Second").begin()).isCloseTo(50, within(0.1));
    }

    @Test
    void withNoEngineLeftTheNextBurnFails() {
        FlightLog log = fly(
                BURN + "events: [{name: Dead, type: engine_failure, engine: main, at: {met: 50 s}}]",
                "chaser.engines={main: {thrust: 100 N, isp: 300 s}}");
        assertThat(log.failure().orElseThrow().cause()).isEqualTo(Cause.ENGINE_FAILURE);
    }

    @Test
    void continuousThrustGoesOnWithTheOtherEngine() {
        FlightLog log = fly("""
        plan: [{name: Push, type: thrust, at: {met: 0 s}, steering: velocity, duration: 30 s}]
        events: [{name: Dead, type: engine_failure, engine: main, at: {met: 10 s}}]
        """, ENGINES);
        assertThat(log.totalDv()).isCloseTo((100 * 10 + 20 * 20) / 1000.0, within(1e-3));
    }

    /** Half a revolution after a kick v along the track, the target is 4 v / n up and 3 pi v / n back. */
    @Test
    void anInterceptMissesAHiddenReboostAndMeetsAKnownOne() {
        String yaml = "plan: [{name: Go, type: intercept, at: {met: 0 s}, aim: {at: end}}]\nend: {met: "
                + (1000 + Flights.PERIOD / 2) + " s}\n"
                + "events: [{name: Reboost, type: dv, vehicle: target, at: {met: 1000 s}, dv: {along: 0.1 m/s}}]";
        FlightLog hidden = fly(yaml);
        FlightLog known = fly(yaml, "events.Reboost.known=true");

        assertThat(hidden.relative(hidden.end()).position().radial()).isCloseTo(-0.4 / N, within(0.5));
        assertThat(hidden.relative(hidden.end()).position().along()).isCloseTo(0.3 * Math.PI / N, within(0.5));
        assertThat(known.relative(known.end()).position().norm()).isLessThan(0.02);
    }

    /** To stay put beside a target that accelerates, the chaser has to match it. */
    @Test
    void aHoldFollowsATargetThroughItsReboost() {
        FlightLog log = fly("""
        plan: [{name: Hold, type: hold, at: {met: 0 s}, duration: 20 min, interval: 10 s}]
        events: [{name: Reboost, type: force, vehicle: target, at: {after: start, wait: 5 min}, duration: 10 min, force: 10 N, direction: {along: 1}}]
        """, "target.mass=10 t", "chaser.state.relative.position.along=-100 m");
        assertThat(log.totalDv()).isCloseTo(0.6, within(0.02));
        assertThat(log.relative(log.end()).position().along()).isCloseTo(-100, within(0.1));
    }

    @Test
    void twiceTheDragAreaSinksTwiceAsFast() {
        String yaml = "end: {met: " + 4 * Flights.PERIOD + " s}\n";
        String[] air = {"environment.atmosphere={model: nrlmsise00}", "chaser.drag={area: 5 m2}"};
        FlightLog plain = fly(yaml, air);
        FlightLog wings = fly(yaml + "events: [{name: Wings, type: drag_area, at: {met: 0 s}, area: 10 m2}]", air);
        assertThat((wings.chaser().at(wings.end()).semiMajorAxis() - 6778137)
                        / (plain.chaser().at(plain.end()).semiMajorAxis() - 6778137))
                .isCloseTo(2, within(0.01));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "{range: 150 m}; 50",
                "{before: Burn, wait: 30 s}; 70",
                "{after: Burn, wait: 1 min}; 160",
                "{revs: 0.5}; 2776.8",
                "{between: [1 min, 2 min]}; 90",
                "{range: 150 m, slip: {nominal: 80 s, early: 10 s, late: 10 s}}; 70"
            })
    void anEventTakesAnyTrigger(String trigger, double time) {
        FlightLog log = fly(
                BURN + "end: {met: 1 h}\nevents: [{name: Tap, type: dv, dv: {}, at: " + trigger + "}]",
                "plan.Burn.dv={}",
                "chaser.state.relative={position: {cross: 100 m}, velocity: {cross: 1.00374 m/s}}");
        assertThat(log.incidents().events().get(0).time()).isCloseTo(time, within(0.1));
    }

    @Test
    void halvingABurnUnforeseenLeavesEarlierBurnsBeAndRunsTheTanksDry() {
        Path dragon = Path.of("src/test/resources/org/vbar/simulation/dragon.yaml");
        String halved = "events=[{name: Short, type: burn_failure, step: Raise2, delivers: 50 %}]";
        FlightLog hidden = Mission.of(
                        ScenarioReader.read(dragon, List.of(halved), Almanac.builtIn()), PropagatorKind.FAST)
                .fly();
        FlightLog known = Mission.of(
                        ScenarioReader.read(dragon, List.of(halved, "events.Short.known=true"), Almanac.builtIn()),
                        PropagatorKind.FAST)
                .fly();

        assertThat(step(hidden, "NC1").dv()).isCloseTo(4.75, within(0.01));
        assertThat(hidden.failure().orElseThrow())
                .extracting(Failure::step, Failure::cause)
                .containsExactly("NC", Cause.OUT_OF_PROPELLANT);
        assertThat(hidden.relative(hidden.end()).position().along()).isCloseTo(651e3, within(2e3));
        assertThat(step(known, "NC1").dv()).isCloseTo(7.26, within(0.01));
        assertThat(known.failure()).isEmpty();
    }

    @Test
    void aMarkWithinAHoldAndABreachAreLoggedAsTheyHappen() {
        FlightLog log = fly("""
        plan:
          - {name: In, type: approach, at: {met: 0 s}, aim: {position: {along: -50 m}}, speed: 1 m/s}
          - {name: Half, type: mark, at: {after: start, wait: 75 s}}
        safety: {keep_out: {radius: 100 m}}
        """, "chaser.state.relative.position.along=-200 m");
        assertThat(log.events()).isSortedAccordingTo(Comparator.comparingDouble(LogEntry::time));
        assertThat(log.events())
                .filteredOn(entry -> entry.kind() == LogEntry.Kind.MARK)
                .extracting(LogEntry::time)
                .containsExactly(75.0);
        assertThat(log.events())
                .filteredOn(entry -> entry.kind() == LogEntry.Kind.BREACH)
                .singleElement()
                .satisfies(entry -> assertThat(entry.time()).isCloseTo(100, within(0.1)));
        assertThat(log.end()).isEqualTo(150);
    }
}
