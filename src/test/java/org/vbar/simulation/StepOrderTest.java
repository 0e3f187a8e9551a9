package org.vbar.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vbar.flight.FlightRecord;
import org.vbar.testing.Flights;

/** Steps that are timed by their ignition, and marks that fall on the other side of a neighbour. */
class StepOrderTest {
    private static final String ENGINE = "chaser.engines={main: {thrust: 100 N, isp: 300 s}}";

    private static FlightRecord fly(String steps, String... settings) {
        return Flights.fly(Flights.scenario(Flights.POINT_MASS + "plan:\n" + steps, settings), PropagatorKind.FAST);
    }

    @Test
    void aBurnTimedByItsIgnitionIsTheOneCentredHalfItsLengthLater() {
        double seconds = 1000 * -Math.expm1(-10 / (300 * 9.80665)) * 300 * 9.80665 / 100;
        String plan = "  - {name: Go, type: dv, at: {met: %s s}, dv: {along: 8 m/s, radial: 6 m/s}, %s}";
        FlightRecord lit = fly(plan.formatted(600, "timed_by: ignition"), ENGINE, "end={met: 1 h}");
        FlightRecord centred = fly(plan.formatted(600 + seconds / 2, "finite: true"), ENGINE, "end={met: 1 h}");
        assertThat(Flights.step(lit, "Go").begin()).isCloseTo(600, within(1e-6));
        assertThat(Flights.step(lit, "Go").end()).isCloseTo(600 + seconds, within(1e-5));
        assertThat(lit.last()
                        .chaser()
                        .position()
                        .distance(centred.last().chaser().position()))
                .isLessThan(1e-3);
        assertThat(Flights.step(lit, "Go").loss().orElseThrow())
                .isCloseTo(Flights.step(centred, "Go").loss().orElseThrow(), within(1e-5));
        assertThat(lit.warnings()).isEmpty();
    }

    /** From 5 m/s the strong engine takes over. Its burn is centred 247 s sooner, and so ends kilometres from the other. */
    @Test
    void anAimBetweenWhatTwoEnginesGiveIsStillMet() {
        String engines =
                "chaser.engines={main: {thrust: 1000 N, isp: 300 s}, small: {thrust: 10 N, isp: 300 s, up_to: 5 m/s}}";
        String plan = "  - {name: Go, at: {met: 0 s}, timed_by: ignition, %s}";
        double between = DoubleStream.of(4.9999, 5.0001)
                .map(dv -> fly(plan.formatted("type: dv, dv: {along: " + dv + " m/s}"), engines, "end={met: 140 min}")
                        .last()
                        .relative()
                        .position()
                        .along())
                .average()
                .orElseThrow();
        FlightRecord flight = fly(
                plan.formatted("type: nc, aim: {downrange: " + between + " m, at: end}"),
                engines,
                "end={met: 140 min}");
        assertThat(flight.last().relative().position().along()).isCloseTo(between, within(0.1));
    }

    @Test
    void targetingAllowsForBurnsThatAreTimedByTheirIgnitions() {
        FlightRecord flight = fly("""
  - {name: TPI, type: intercept, at: {met: 0 s}, timed_by: ignition, aim: {at: TPF}}
  - {name: TPF, type: match, at: {wait: 30 min}, timed_by: ignition}
""", ENGINE, "chaser.state.relative.position={along: -20 km, radial: -5 km}");
        assertThat(Flights.step(flight, "TPI").loss().orElseThrow()).isCloseTo(0, within(0.02));
        assertThat(Flights.step(flight, "TPF").begin()).isCloseTo(1800, within(1e-6));
        assertThat(flight.last().relative().position().norm()).isLessThan(0.1);
        assertThat(flight.last().relative().velocity().norm()).isLessThan(1e-4);
        assertThat(flight.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"timed_by: ignition, needs an engine, false", "'timed_by: ignition, finite: false', no ignition, true"})
    void anImpulseCannotBeTimedByItsIgnition(String keys, String cause, boolean engine) {
        assertThatThrownBy(() ->
                        fly("  - {name: Go, type: match, at: {met: 0 s}, " + keys + "}", engine ? ENGINE : "name=x"))
                .hasMessageContaining(cause);
    }

    /** The order in which the two are listed changes nothing: the burn at 40 min moves the chaser before the mark comes. */
    @ParameterizedTest
    @ValueSource(strings = {"{met: 30 min}", "{met: 50 min}", "{after: NC, revs: 0.3}", "{after: NC, revs: 1.8}"})
    void aMarkFallsOnEitherSideOfItsNeighbour(String at) {
        String aim = "  - {name: NC, type: nc, at: {met: 0 s}, aim: {downrange: -9 km, at: Mark}}\n";
        String mark = "  - {name: Mark, type: mark, at: " + at + "}\n";
        String push = "  - {name: Push, type: dv, at: {met: 40 min}, dv: {along: 3 m/s, radial: 2 m/s}}\n";
        String then = "  - {name: Then, type: dv, at: {after: Mark, wait: 20 min}, dv: {along: 1 m/s}}\n";
        for (String rest : List.of("", then)) {
            FlightRecord before = fly(aim + mark + push + rest);
            FlightRecord after = fly(aim + push + mark + rest);
            for (FlightRecord flight : List.of(before, after)) {
                assertThat(Flights.step(flight, "Mark").position().along()).isCloseTo(-9000, within(0.1));
                assertThat(flight.steps())
                        .extracting(FlightRecord.StepRow::time)
                        .isSorted();
                assertThat(flight.events())
                        .filteredOn(event -> event.kind().equals("mark"))
                        .singleElement()
                        .satisfies(event -> assertThat(event.time())
                                .isCloseTo(Flights.step(flight, "Mark").time(), within(1e-4)));
            }
            assertThat(before.log().end()).isCloseTo(after.log().end(), within(1e-3));
        }
    }

    /** The planned time of TPI is a mark, and the elevation comes a little before or after it. */
    @ParameterizedTest
    @CsvSource({"26, true", "26, false", "27, true", "27, false"})
    void aBurnThatWaitsForAnElevationFallsOnEitherSideOfItsPlannedTime(double elevation, boolean markFirst) {
        String mark = "  - {name: Planned, type: mark, at: {met: 200 min}}\n";
        FlightRecord flight = fly(
                """
  - {name: NC, type: nc, at: {met: 10 min}, aim: {elevation: 26.5 deg, at: Planned}}
  - {name: NSR, type: nsr, at: {met: 60 min}}
%s  - {name: TPI, type: intercept, at: {after: NSR, elevation: %s deg}, aim: {at: TPF}}
%s  - {name: TPF, type: match, at: {after: TPI, travel: 130 deg}}
""".formatted(markFirst ? mark : "", elevation, markFirst ? "" : mark),
                "chaser.state.relative={position: {radial: -30 km, along: -600 km}, velocity: {along: 51 m/s}}");
        assertThat(Math.signum(elevation - 26.5) * (Flights.step(flight, "TPI").time() - 12_000))
                .isBetween(10.0, 60.0);
        assertThat(Flights.step(flight, "Planned").time()).isEqualTo(12_000);
        assertThat(flight.last().relative().position().norm()).isLessThan(0.1);
        assertThat(flight.warnings()).isEmpty();
    }
}
