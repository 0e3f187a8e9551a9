package org.vbar.navigation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vbar.orbit.LocalVector;
import org.vbar.simulation.FlightLog;
import org.vbar.simulation.Mission;
import org.vbar.simulation.PropagatorKind;
import org.vbar.study.montecarlo.Sampler;
import org.vbar.testing.Flights;

/** The filter is told of none of these. Its lidar reads the range to 5 cm, and the direction to 10 cm at 100 m. */
class SurpriseTest {
    private static final String HOLD = Flights.POINT_MASS + """
        plan: [{name: Hold, type: hold, at: {met: 0 s}, aim: {position: {along: -100 m}}, duration: 1 h}]
        navigation: {sensors: {lidar: {type: lidar, noise: {range: 0.05 m, angle: 1 mrad}}}}
        dispersions:
          navigation: {position: {radial: 1 m, along: 1 m, cross: 1 m}, velocity: {radial: 0.01 m/s, along: 0.01 m/s, cross: 0.01 m/s}}
          execution: {magnitude: 2 %}
        """;

    private static FlightLog fly(int sample, String... settings) {
        String[] all = Stream.concat(Stream.of("chaser.state.relative.position.along=-100 m"), Stream.of(settings))
                .toArray(String[]::new);
        Mission mission = Mission.of(Flights.scenario(HOLD, all), PropagatorKind.FAST);
        return sample < 0 ? mission.fly() : Sampler.of(mission).fly(1, sample);
    }

    private static List<Fix> fixes(FlightLog log) {
        return ((RelativeNavigator) log.world().navigator()).navigationLog().fixes();
    }

    private static double worstErrorFrom(FlightLog log, double time) {
        return fixes(log).stream()
                .filter(fix -> fix.time() > time)
                .mapToDouble(fix -> fix.relative()
                        .position()
                        .minus(log.relative(fix.time()).position())
                        .norm())
                .max()
                .orElseThrow();
    }

    private static boolean isSurprised(FlightLog log) {
        return log.events().stream().anyMatch(entry -> entry.detail().get().contains("did not expect"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "force, force: 5 mN, direction: {radial: 1}",
                "force, force: 1 N, duration: 5 min, direction: {cross: 1}",
                "dv, vehicle: target, dv: {along: 0.3 m/s}"
            })
    void theEstimateStaysNearTheTruthUnderAnUnknownForce(String event) {
        for (int sample = -1; sample < 3; sample++) {
            FlightLog log = fly(sample, "events=[{name: E, at: {met: 1001 s}, type: " + event + "}]");
            assertThat(log.failure()).isEmpty();
            assertThat(isSurprised(log)).isTrue();
            assertThat(worstErrorFrom(log, 1100)).isLessThan(1);
            assertThat(log.relative(log.end())
                            .position()
                            .minus(new LocalVector(0, -100, 0))
                            .norm())
                    .isLessThan(1);
        }
    }

    @Test
    void aTargetThatHasMovedIsLetGo() {
        FlightLog log =
                fly(0, "events=[{name: E, at: {met: 1001 s}, type: dv, vehicle: target, dv: {along: 0.3 m/s}}]");
        Fix last = fixes(log).get(fixes(log).size() - 1);
        assertThat(last.target()
                        .position()
                        .distance(log.target().at(last.time()).position()))
                .isLessThan(1);
    }

    /** Blind for 10 min under 0.1 mm/s2, the chaser slips by about a t^2 / 2 = 18 m without knowing it. */
    @Test
    void duringAnOutageALeakGoesUnseenAndAfterItTheFilterRecovers() {
        FlightLog log = fly(
                -1,
                "events=[{name: Leak, type: force, at: {met: 1000 s}, duration: 10 min, force: 0.1 N, direction: {cross: 1}}, {name: Blind, type: sensor_outage, sensor: lidar, at: {met: 1000 s}, duration: 10 min}]");
        assertThat(log.relative(1600).position().cross()).isCloseTo(18, within(1.0));
        assertThat(worstErrorFrom(log, 1700)).isLessThan(1);
    }

    @Test
    void aFlightWithNoEventRaisesNoAlarm() {
        assertThat(IntStream.range(0, 10).mapToObj(SurpriseTest::fly)).noneMatch(SurpriseTest::isSurprised);
    }
}
