package org.vbar.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.vbar.testing.Flights.PERIOD;
import static org.vbar.testing.Flights.POINT_MASS;
import static org.vbar.testing.Flights.attempt;
import static org.vbar.testing.Flights.fly;
import static org.vbar.testing.Flights.step;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vbar.flight.FlightRecord;
import org.vbar.plan.Cause;

/** Expected times are from Kepler's laws and plane geometry. */
class TriggerTest {
    private static final double MU = 3.986004415e14;
    private static final double RADIUS = 6778137;

    private static String orbit(double km, double e, double inclination, double anomaly) {
        return "chaser.state={keplerian: {a: %s km, e: %s, i: %s deg, raan: 0, argp: 0, true_anomaly: %s deg}}"
                .formatted(km, e, inclination, anomaly);
    }

    private static String mark(String trigger) {
        return "plan=[{name: M, type: mark, at: {" + trigger + "}}]";
    }

    private static double time(String chaser, String trigger) {
        return step(fly(POINT_MASS, chaser, mark(trigger)), "M").time();
    }

    private static double period(double metres) {
        return 2 * Math.PI * Math.sqrt(metres * metres * metres / MU);
    }

    @ParameterizedTest
    @CsvSource({
        "0.3, apogee: 1, 0.5",
        "0.3, apogee: 3, 2.5",
        "0.3, perigee: 1, 1",
        "0.3, revs: 1.5, 1.5",
        "0.001, apogee: 2, 1.5",
        "0.001, perigee: 1, 1",
        "0.001, perigee: 2, 2"
    })
    void apsidesAndRevolutionsAreCountedFromPerigee(double e, String trigger, double periods) {
        assertThat(time(orbit(10_000, e, 51.6, 0), trigger)).isCloseTo(periods * period(1e7), within(0.01));
    }

    @Test
    void theCommonNodesAreHalfARevolutionApart() {
        String tilted = orbit(6778.137, 0, 52, 90);

        assertThat(time(tilted, "node: 1")).isCloseTo(PERIOD / 4, within(1e-3));
        assertThat(time(tilted, "node: 2")).isCloseTo(3 * PERIOD / 4, within(1e-3));
    }

    @Test
    void rangeDownrangeAndElevationFollowTheGeometryOfTwoCircles() {
        double lower = RADIUS - 20_000;
        double gain = 2 * Math.PI / period(lower) - 2 * Math.PI / PERIOD;
        String behind = orbit(lower / 1000, 0, 51.6, -2);
        double start = Math.toRadians(2);
        double atRange = Math.acos((RADIUS * RADIUS + lower * lower - 1e10) / (2 * RADIUS * lower));
        double elevation = Math.toRadians(27);
        double atElevation = Math.acos(lower * Math.cos(elevation) / RADIUS) - elevation;

        assertThat(time(behind, "downrange: -50 km")).isCloseTo((start - 50_000 / RADIUS) / gain, within(0.01));
        assertThat(time(behind, "range: 100 km")).isCloseTo((start - atRange) / gain, within(0.01));
        assertThat(time(behind, "elevation: 27 deg")).isCloseTo((start - atElevation) / gain, within(0.01));
    }

    @Test
    void theJumpInDownrangeOnTheFarSideOfTheEarthIsNoCrossing() {
        double lower = RADIUS - 200_000;
        double gain = 2 * Math.PI / period(lower) - 2 * Math.PI / PERIOD;

        assertThat(time(orbit(lower / 1000, 0, 51.6, 170), "downrange: 0 m"))
                .isCloseTo(Math.toRadians(190) / gain, within(0.01));
    }

    @Test
    void aRangeThatIsOnlyTouchedBetweenSamplesIsFound() {
        FlightRecord flight = fly(
                POINT_MASS,
                "chaser.state.relative={position: {along: 50 m, cross: -5 km}, velocity: {cross: 20 m/s}}",
                mark("range: 100 m"));

        assertThat(step(flight, "M").range()).isCloseTo(100, within(1e-3));
        assertThat(step(flight, "M").time()).isLessThan(250);
    }

    @Test
    void anOrbitInTheEclipticIsInShadowForTheAngleThatTheEarthFills() {
        FlightRecord flight = fly(POINT_MASS + """
                plan:
                  - {name: Dusk, type: mark, at: {sunset: 1}}
                  - {name: Dawn, type: mark, at: {sunrise: 1}}
                """, orbit(6778.137, 0, 23.44, 0));

        assertThat(step(flight, "Dawn").time() - step(flight, "Dusk").time())
                .isCloseTo(PERIOD * Math.asin(6378137 / RADIUS) / Math.PI, within(2.0));
    }

    @Test
    void aStepMayBeTimedBeforeALaterCondition() {
        FlightRecord flight = fly(POINT_MASS + """
                plan:
                  - {name: Prepare, type: mark, at: {before: Top, wait: 10 min}}
                  - {name: Top, type: mark, at: {after: start, apogee: 1}}
                """, orbit(10_000, 0.3, 51.6, 0));

        assertThat(step(flight, "Prepare").time()).isCloseTo(period(1e7) / 2 - 600, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"30, 2220", "80, 4976.007", "100, 5820"})
    void slipLimitsHoldAStepNearItsNominalTime(int nominalMinutes, double expected) {
        String trigger = "apogee: 1, slip: {nominal: " + nominalMinutes + " min, early: 3 min, late: 7 min}";

        assertThat(time(orbit(10_000, 0.3, 51.6, 0), trigger)).isCloseTo(expected, within(0.01));
    }

    @ParameterizedTest
    @ValueSource(strings = {"range: 5 km, within: 1 d", "apogee: 1"})
    void aTriggerThatNeverComesIsNamed(String trigger) {
        Failure failure = attempt(POINT_MASS, mark(trigger)).failure().orElseThrow();

        assertThat(failure.cause()).isEqualTo(Cause.NO_TRIGGER);
        assertThat(failure.message()).startsWith("M: the trigger never comes");
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 150, 170, 185})
    void aRevolutionOfAVeryEccentricOrbitTakesOnePeriod(int anomaly) {
        FlightRecord flight = attempt(
                POINT_MASS + "end: {revs: 1}",
                "target.state.keplerian={a: 250000 km, e: 0.97, i: 0, raan: 0, argp: 0, true_anomaly: " + anomaly
                        + " deg}");
        assertThat(flight.log().end())
                .isCloseTo(2 * Math.PI * Math.sqrt(Math.pow(250e6, 3) / 3.986004415e14), within(0.1));
    }

    @Test
    void aFixedTimeThatAConditionOvertakesIsOutOfOrder() {
        FlightRecord flight = attempt(POINT_MASS + """
                plan:
                  - {name: Lap, type: match, at: {revs: 1}}
                  - {name: Soon, type: match, at: {met: 10 min}}
                """);

        assertThat(flight.failure().orElseThrow().message()).contains("out of order", "Soon", "Lap");
    }
}
