package org.vbar.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.vbar.study.montecarlo.Sampler;
import org.vbar.testing.Flights;

/** Up to the instant of an event that is not known, the flight is that of the scenario without it, to the bit. */
class CausalityTest {
    private static final String SCENARIO = """
        epoch: 2026-03-01T00:00:00Z
        environment: {gravity: {degree: 2, order: 0}}
        burns: finite
        target:
          mass: 10 t
          drag: {area: 20 m2}
          state: {keplerian: {a: 6778 km, e: 0.001, i: 51.6 deg, raan: 0, argp: 0, true_anomaly: 0}}
        chaser:
          mass: 1000 kg
          drag: {area: 5 m2}
          engines: {main: {thrust: 10 N, isp: 300 s}, spare: {thrust: 8 N, isp: 250 s}}
          state: {relative: {position: {along: -400 m}}}
        plan:
          - {name: Go, type: intercept, at: {met: 100 s}, aim: {position: {along: -30 m}, at: Stop}}
          - {name: Mend, type: intercept, at: {after: Go, range: 200 m}, aim: {position: {along: -30 m}, at: Stop}}
          - {name: Stop, type: match, at: {met: 1000 s}}
          - {name: Dock, type: dock, at: {after: Stop}, speed: 0.08 m/s, interval: 60 s}
        safety: {keep_out: {radius: 100 m, entry: Stop}}
        navigation: {sensors: {lidar: {type: lidar, interval: 20 s, noise: {range: 0.02 m, angle: 0.2 mrad}}}}
        dispersions: {execution: {magnitude: 1 %}, thrust: 2 %, density: 10 %}
        """;

    private static final List<String> EFFECTS = List.of(
            "burn_failure, delivers: 60 %",
            "engine_failure, engine: main",
            "force, force: 50 mN, isp: 70 s, duration: 200 s, direction: {radial: 1}",
            "force, vehicle: target, force: 1 N, direction: {along: 1}",
            "dv, dv: {cross: 0.05 m/s}",
            "dv, vehicle: target, dv: {along: 0.02 m/s}",
            "sensor_outage, sensor: lidar, duration: 5 min",
            "drag_area, area: 50 m2");

    static Stream<Arguments> cases() {
        Random random = new Random(1966);
        return Stream.of(PropagatorKind.values())
                .flatMap(kind -> EFFECTS.stream().map(effect -> {
                    String when = effect.startsWith("burn")
                            ? "step: " + List.of("Mend", "Stop", "Dock").get(random.nextInt(3))
                            : List.of(
                                            "at: {met: " + (80 + 1200 * random.nextDouble()) + " s}",
                                            "at: {range: " + (10 + 350 * random.nextDouble()) + " m}",
                                            "at: {after: Stop, wait: " + 10 * random.nextDouble() + " s}")
                                    .get(random.nextInt(3));
                    return Arguments.of(
                            kind, "events=[{name: Event, type: " + effect + ", " + when + "}]", random.nextBoolean());
                }));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void nothingChangesBeforeAHiddenEvent(PropagatorKind kind, String event, boolean sample) {
        FlightLog plain = fly(kind, sample);
        FlightLog other = fly(kind, sample, event);
        double instant = other.incidents().events().get(0).time();

        assertThat(before(other, instant)).isEqualTo(before(plain, instant)).hasSizeGreaterThan(1);
        for (double time = instant - 1e-3; time > 0; time -= 37) {
            assertThat(other.chaser().at(time)).isEqualTo(plain.chaser().at(time));
            assertThat(other.target().at(time)).isEqualTo(plain.target().at(time));
        }
        assertThat(List.of(other.end(), other.totalDv(), other.relative(other.end())))
                .isNotEqualTo(List.of(plain.end(), plain.totalDv(), plain.relative(plain.end())));
    }

    private static FlightLog fly(PropagatorKind kind, boolean sample, String... settings) {
        Mission mission = Mission.of(Flights.scenario(SCENARIO, settings), kind);
        return sample ? Sampler.of(mission).fly(7, 0) : mission.fly();
    }

    private static List<String> before(FlightLog log, double instant) {
        return log.events().stream()
                .filter(entry -> entry.time() < instant)
                .map(entry -> entry.time() + " " + entry.kind() + " " + entry.step() + " "
                        + entry.detail().get())
                .toList();
    }
}
