package org.vbar.navigation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vbar.scenario.Scenario;
import org.vbar.simulation.FlightLog;
import org.vbar.simulation.LogEntry;
import org.vbar.simulation.Mission;
import org.vbar.simulation.PropagatorKind;
import org.vbar.storage.BadInputException;
import org.vbar.study.montecarlo.Sampler;
import org.vbar.testing.Flights;

class SensorsTest {
    private static Mission mission(Scenario scenario) {
        return Mission.of(scenario, PropagatorKind.FAST);
    }

    private static FlightLog fly(String yaml, String... settings) {
        return mission(Flights.scenario(Flights.POINT_MASS + yaml, settings)).fly();
    }

    private static NavigationLog navigationLog(FlightLog log) {
        return ((RelativeNavigator) log.world().navigator()).navigationLog();
    }

    private static List<String> lines(FlightLog log) {
        return log.events().stream()
                .filter(event -> event.kind() == LogEntry.Kind.MEASUREMENT)
                .map(event -> event.detail().get())
                .toList();
    }

    @Test
    void sensorsLeaveTheNominalFlightAsItIs() {
        FlightLog with = mission(Terminal.with()).fly();
        FlightLog without = mission(Terminal.with("navigation=null")).fly();
        assertThat(with.chaser().at(with.end())).isEqualTo(without.chaser().at(without.end()));
        assertThat(without.world().navigator()).isSameAs(Navigator.PERFECT);
        assertThat(lines(with)).hasSizeBetween(4, 6);
        assertThat(lines(with).get(0)).startsWith("tracker acquires at 6").contains("the filter takes over");
    }

    @Test
    void aSampleIsTheSameOnBothEnginesAndWhenFlownAgain() {
        Sampler sampler = Sampler.of(mission(Terminal.with()));
        FlightLog fast = sampler.fly(1, 7);
        FlightLog orekit = sampler.inFull(Mission.of(Terminal.with(), PropagatorKind.OREKIT))
                .fly(1, 7);
        assertThat(sampler.fly(1, 7).totalDv()).isEqualTo(fast.totalDv());
        assertThat(orekit.totalDv()).isCloseTo(fast.totalDv(), within(1e-3));
        assertThat(orekit.relative(orekit.end())
                        .position()
                        .minus(fast.relative(fast.end()).position())
                        .norm())
                .isLessThan(0.1);
    }

    /** The mean of N readings has a sigma of the noise over root N; a bias that nothing reveals adds its own variance. */
    @Test
    void readingsAverageDownToTheirBias() {
        String yaml = """
                plan: [{name: Stop, type: mark, at: {met: 0 s}}]
                end: {met: 10.05 s}
                navigation:
                  process_noise: 0 m/s
                  sensors: {gps: {type: gps, interval: 0.1 s, noise: {position: 5 m}}}
                dispersions: {navigation: {position: {along: 10 km}}}
                """;
        List<Fix> plain = navigationLog(fly(yaml)).fixes();
        List<Fix> biased = navigationLog(fly(yaml, "navigation.sensors.gps.bias.position=1.2 m"))
                .fixes();
        assertThat(Math.sqrt(plain.get(100).covariance().getEntry(1, 1))).isCloseTo(0.5, withinPercentage(0.1));
        assertThat(Math.sqrt(biased.get(100).covariance().getEntry(1, 1))).isCloseTo(1.3, withinPercentage(0.1));
    }

    @Test
    void aTrackerSeesOnlyALitTargetAndTheLogStaysShort() {
        FlightLog log = fly("""
                end: {met: 1 d}
                navigation: {sensors: {camera: {type: tracker, interval: 60 s, noise: {angle: 1 mrad}}}}
                """, "chaser.state.relative.position.along=-5 km");
        List<NavigationLog.Span> spans = navigationLog(log).spans();
        assertThat(spans).hasSizeBetween(15, 17);
        for (NavigationLog.Span span : spans.subList(0, spans.size() - 1)) {
            assertThat(log.model().sunlight().margin(log.target().at(span.to())))
                    .isPositive();
            assertThat(log.model().sunlight().margin(log.target().at(span.to() + 60)))
                    .isNegative();
        }
        assertThat(lines(log)).hasSize(12).anyMatch(line -> line.endsWith("the target is in shadow"));
    }

    /** From 400 km up, the horizon hides what is over 2 acos(6378 / 6778) = 39.6 degrees, or 4680 km, along the orbit. */
    @ParameterizedTest
    @CsvSource({"-4600 km, 1", "-4750 km, 0"})
    void theEarthHidesTheTargetFromARadar(String along, int spans) {
        FlightLog log = fly("""
                end: {met: 1 min}
                navigation: {sensors: {radar: {type: radar, noise: {range: 10 m}}}}
                """, "chaser.state.relative.position.along=" + along);
        assertThat(navigationLog(log).spans()).hasSize(spans);
    }

    /** A chaser on a circle 2 km below gains by Kepler's third law. It is within 10 km for 9798 m either side. */
    @Test
    void aPassHandsOverAtTheWorkingRangeAndBackARevolutionAfter() {
        double radius = 6778137;
        double speed = radius * 2 * Math.PI / Flights.PERIOD * (Math.pow(radius / (radius - 2000), 1.5) - 1);
        FlightLog log = fly(
                """
                end: {met: 12 h}
                navigation: {sensors: {radar: {type: radar, working_range: {max: 10 km}, noise: {range: 10 m}}}}
                """,
                "chaser.state.relative={position: {radial: -2 km, along: -100 km}, velocity: {along: " + speed
                        + " m/s}}");
        NavigationLog.Span span = navigationLog(log).spans().get(0);
        assertThat(span.from()).isCloseTo((100_000 - 9798) / speed, within(11.0));
        assertThat(span.to()).isCloseTo((100_000 + 9798) / speed, within(11.0));
        assertThat(lines(log)).hasSize(3).last().asString().endsWith("absolute navigation takes over");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            navigation.sensors.radar.type=sonar                 | radar, lidar, tracker
            navigation.sensors.radar.noise.range=0 m            | noise.range
            navigation.sensors.tracker.noise.range=1 m          | tracker.noise.range
            navigation.sensors.lidar.bias.range_rate=1 m/s      | Give it a noise as well
            navigation.sensors.tracker.noise.angle=null         | tracker
            navigation.sensors.radar.working_range.min=9 km     | should be more than min
            navigation.sensors.radar.interval=0 s               | interval
            """)
    void aFaultySensorIsNamed(String model, String words) {
        assertThatThrownBy(() -> Terminal.with(model))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(words);
    }

    @Test
    void navigationFromTheFilterNeedsSensors() {
        assertThatThrownBy(() -> Terminal.with("navigation=null", "dispersions.navigation=filter"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("there is no filter");
    }
}
