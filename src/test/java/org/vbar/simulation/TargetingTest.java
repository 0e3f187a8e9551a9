package org.vbar.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.vbar.testing.Flights.PERIOD;
import static org.vbar.testing.Flights.POINT_MASS;
import static org.vbar.testing.Flights.attempt;
import static org.vbar.testing.Flights.fly;
import static org.vbar.testing.Flights.shipped;
import static org.vbar.testing.Flights.step;

import java.util.DoubleSummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vbar.flight.FlightRecord;
import org.vbar.orbit.LocalVector;
import org.vbar.plan.Cause;

/** Expected values are the aims themselves, or closed forms of two-body and Clohessy-Wiltshire motion. */
class TargetingTest {
    private static final String FERRY_STATE =
            "chaser.state.relative={position: {radial: -10 km, along: -300 km}, velocity: {along: 17 m/s}}";

    private static FlightRecord intercept(String from, double periods, String guidance) {
        return attempt(
                POINT_MASS + """
                plan:
                  - {name: Ti, type: intercept, at: {met: 0 s}, guidance: %s, aim: {position: {along: 0 m}, at: Stop}}
                  - {name: Stop, type: match, at: {wait: %s s}}
                """.formatted(guidance, periods * PERIOD), "chaser.state.relative.position=" + from);
    }

    @ParameterizedTest
    @ValueSource(strings = {"impulsive", "finite"})
    void coupledAimsAllHoldUnderTheFullForces(String burns) {
        FlightRecord flight = fly(shipped("first-rendezvous", "burns=" + burns));

        assertThat(step(flight, "Ti").position().along()).isCloseTo(-15_000, within(1.0));
        assertThat(step(flight, "Ti").position().radial()).isCloseTo(-400, within(1.0));
        assertThat(flight.last()
                        .relative()
                        .position()
                        .minus(new LocalVector(-200, 0, 0))
                        .norm())
                .isLessThan(0.1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"numerical", "cw", "lambert"})
    void halfARevolutionIsSolvableInThePlane(String guidance) {
        FlightRecord flight = intercept("{along: -1 km}", 0.5, guidance);

        assertThat(step(flight, "Ti").vector().radial()).isCloseTo(-0.28284, within(2e-4));
        assertThat(step(flight, "Stop").vector().radial()).isCloseTo(-0.28284, within(2e-4));
        assertThat(flight.last().relative().position().norm()).isLessThan(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"numerical", "cw"})
    void halfARevolutionCannotMendAnOffsetFromThePlane(String guidance) {
        Failure failure = intercept("{along: -1 km, cross: 100 m}", 0.5, guidance)
                .failure()
                .orElseThrow();

        assertThat(failure.message()).startsWith("Ti: no transfer exists").contains("100 m out of plane");
    }

    @Test
    void nearlyHalfARevolutionIsCostlyAndSaysSo() {
        FlightRecord flight = intercept("{along: -1 km, cross: 100 m}", 0.499, "cw");

        assertThat(step(flight, "Ti").dv()).isCloseTo(18, within(0.1));
        assertThat(flight.warnings()).singleElement().asString().startsWith("Ti: ");
        assertThat(intercept("{along: -1 km, cross: 100 m}", 0.4, "cw").warnings())
                .isEmpty();
    }

    @Test
    void aHohmannTransferComesOutOfAnInterceptOverHalfATurn() {
        double lead = 180 - 360 * 2746.143 / PERIOD;
        FlightRecord flight = fly(
                POINT_MASS + """
                plan:
                  - {name: Up, type: intercept, at: {met: 0 s}, aim: {in: 2746.143 s}}
                  - {name: Stop, type: match, at: {wait: 2746.143 s}}
                """,
                "chaser.state={keplerian: {a: 6678.137 km, e: 0, i: 51.6 deg, raan: 0, argp: 0, true_anomaly: %s deg}}"
                        .formatted(-lead));

        assertThat(step(flight, "Up").dv()).isCloseTo(28.654, within(2e-3));
        assertThat(step(flight, "Stop").dv()).isCloseTo(28.547, within(2e-3));
    }

    @ParameterizedTest
    @CsvSource({"0, 6778137", "1, 2e7"})
    void phasingGainsTheAngleAndAnyLapsAsked(int laps, double radius) {
        FlightRecord flight = fly(
                POINT_MASS + """
                plan:
                  - {name: NC, type: nc, at: {met: 0 s}, aim: {downrange: 0 m, at: Meet, laps: %d}}
                  - {name: Meet, type: mark, at: {revs: 10}}
                """.formatted(laps),
                "chaser.state.relative.position.along=" + -Math.toRadians(30) * radius + " m",
                "target.state.keplerian.a=" + radius + " m");
        double a = radius * Math.cbrt(Math.pow(1 - (30.0 + 360 * laps) / 3600, 2));
        double visViva = Math.sqrt(3.986004415e14 * (2 / radius - 1 / a)) - Math.sqrt(3.986004415e14 / radius);

        assertThat(step(flight, "NC").vector().along()).isCloseTo(visViva, within(1e-3));
    }

    @Test
    void aRepeatedAimMakesTheLaterBurnATrim() {
        FlightRecord flight = fly(POINT_MASS + """
                plan:
                  - {name: NC1, type: nc, at: {met: 0 s}, aim: {downrange: -10 km, at: There}}
                  - {name: NC2, type: nc, at: {met: 2 h}, aim: {downrange: -10 km, at: There}}
                  - {name: There, type: mark, at: {met: 5 h}}
                """, FERRY_STATE);

        assertThat(step(flight, "NC2").dv()).isLessThan(1e-5);
        assertThat(step(flight, "There").position().along()).isCloseTo(-10_000, within(0.1));
    }

    @Test
    void twoBurnsAtOneInstantLackTheFreedomForTwoAims() {
        FlightRecord flight = attempt(POINT_MASS + """
                plan:
                  - {name: NC, type: nc, at: {met: 0 s}, aim: {downrange: -10 km, at: There}}
                  - {name: NH, type: nh, at: {met: 0 s}, aim: {height: -1 km, at: There}}
                  - {name: There, type: mark, at: {met: 4 h}}
                """, FERRY_STATE);

        assertThat(flight.failure().orElseThrow().message()).contains("NC, NH", "more aims than freedom");
    }

    @Test
    void aFreedComponentMeetsAnExtraAim() {
        FlightRecord flight = fly(POINT_MASS + """
                plan:
                  - name: NC
                    type: nc
                    at: {met: 0 s}
                    free: [radial]
                    aim: {downrange: -10 km, radial_rate: 0.5 m/s, at: There}
                  - {name: There, type: mark, at: {met: 4 h}}
                """, FERRY_STATE);

        assertThat(flight.last().relative().position().along()).isCloseTo(-10_000, within(0.1));
        assertThat(flight.last().relative().velocity().radial()).isCloseTo(0.5, within(1e-4));
    }

    @Test
    void planeChangeAtTheNodeCostsSpeedTimesTheWedge() {
        FlightRecord flight = fly(
                POINT_MASS,
                "chaser.state={keplerian: {a: 6778.137 km, e: 0, i: 51.7 deg, raan: 0, argp: 0, true_anomaly: 30 deg}}",
                "plan=[{name: NPC, type: npc, at: {node: 1}}]");

        assertThat(step(flight, "NPC").dv()).isCloseTo(7668.558 * Math.tan(Math.toRadians(0.1)), within(1e-3));
    }

    @Test
    void planeChangeAllowsForNodalRegressionUntilItsAim() {
        FlightRecord flight = fly(
                POINT_MASS + """
                plan:
                  - {name: NC, type: nc, at: {met: 0 s}, aim: {downrange: -20 km, at: There}}
                  - {name: NPC, type: npc, at: {node: 2}, aim: {at: There}}
                  - {name: There, type: mark, at: {met: 12 h}}
                """,
                "environment.gravity={degree: 2, order: 0}",
                "chaser.state={keplerian: {a: 6740 km, e: 0, i: 51.62 deg, raan: 0.05 deg, argp: 0, true_anomaly: -20 deg}}");

        assertThat(flight.last().relative().position().along()).isCloseTo(-20_000, within(1.0));
        assertThat(flight.last().relative().position().cross()).isCloseTo(0, within(1.0));
        assertThat(flight.last().relative().velocity().cross()).isCloseTo(0, within(1e-3));
    }

    @Test
    void aCoellipticChaserKeepsItsHeightUnderAnEllipticTarget() {
        FlightRecord flight = fly(
                POINT_MASS,
                "target.state.keplerian={a: 7000 km, e: 0.01, i: 50 deg, raan: 0, argp: 0, true_anomaly: 70 deg}",
                "chaser.state.relative={position: {radial: -1 km, along: -5 km}, velocity: {radial: 3 m/s}}",
                "plan=[{name: NSR, type: nsr, at: {met: 0 s}}]",
                "end={revs: 1}");
        DoubleSummaryStatistics heights = flight.samples().stream()
                .mapToDouble(sample -> sample.relative().position().radial())
                .summaryStatistics();

        // Heights at one time, not one place, differ by e times the downrange distance: up to 50 m either way.
        assertThat(heights.getMax() - heights.getMin()).isLessThan(100);
    }

    @Test
    void aHeightBurnFindsItsWayToAVeryEccentricTarget() {
        FlightRecord flight = fly(
                POINT_MASS + """
                plan:
                  - {name: NC, type: nc, at: {met: 20 min}, aim: {downrange: -60 km, at: There}}
                  - {name: NH, type: nh, at: {revs: 5.5}, aim: {height: -20 km, at: There}}
                  - {name: There, type: mark, at: {revs: 0.5}}
                """,
                "target.state.keplerian={a: 42164 km, e: 0.29, i: 29 deg, raan: 0, argp: 0, true_anomaly: 30 deg}",
                "chaser.state={keplerian: {a: 42100 km, e: 0.29, i: 29 deg, raan: 0, argp: 0, true_anomaly: 27 deg}}");

        assertThat(flight.last().relative().position().radial()).isCloseTo(-20_000, within(1.0));
        assertThat(flight.log().totalDv()).isLessThan(10);
    }

    @Test
    void anApsisBurnSetsTheTrueApogee() {
        FlightRecord flight = fly(
                POINT_MASS,
                "environment.gravity={degree: 4, order: 4}",
                "plan=[{name: Up, type: apsis, at: {met: 0 s}, aim: {apogee: 500 km}}]",
                "end={revs: 1}",
                "output.interval=2 s");

        assertThat(flight.samples().stream()
                        .mapToDouble(sample -> sample.chaser().altitude())
                        .max()
                        .orElseThrow())
                .isCloseTo(500_000, within(0.2));
    }

    @Test
    void anAimThatOnlyReentryCouldMeetHasNoSolution() {
        FlightRecord flight = attempt(POINT_MASS + """
                plan:
                  - {name: NC, type: nc, at: {met: 0 s}, aim: {downrange: 8000 km, at: There}}
                  - {name: There, type: mark, at: {met: 93 min}}
                """);

        assertThat(flight.failure().orElseThrow().cause()).isEqualTo(Cause.NO_SOLUTION);
        assertThat(flight.failure().orElseThrow().step()).isEqualTo("NC");
    }
}
