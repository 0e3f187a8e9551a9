package org.vbar.targeting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vbar.flight.FlightRecord;
import org.vbar.orbit.LocalVector;
import org.vbar.simulation.PropagatorKind;
import org.vbar.testing.Flights;

/** Expected values are the aims themselves, measured on the true flight, and Kepler's third law. */
class ControllersAimsTest {
    /** The chaser is on a circle 40 km under the target's, 900 km behind and a little out of its plane. */
    private static final String BEHIND =
            "chaser.state.relative={position: {radial: -40 km, along: -900 km, cross: 300 m}, velocity: {along: 68 m/s}}";

    private static final String CONCENTRIC = """
plan:
  - {name: NH, type: nh, at: {met: 10 min}, aim: {height: -25 km, at: CDH}}
  - {name: CSI, type: nc, at: {met: 56 min}, aim: {elevation: 26.6 deg, at: TPI}}
  - {name: CDH, type: nsr, at: {met: 148 min}}
  - {name: TPI, type: intercept, at: {met: 230 min}, aim: {at: TPF}}
  - {name: TPF, type: match, at: {travel: 130 deg}}
""";

    private static FlightRecord attempt(String plan, String... settings) {
        String[] all = Stream.concat(Stream.of(BEHIND), Stream.of(settings)).toArray(String[]::new);
        return Flights.attempt(Flights.scenario(Flights.POINT_MASS + plan, all), PropagatorKind.FAST);
    }

    private static FlightRecord fly(String plan, String... settings) {
        FlightRecord flight = attempt(plan, settings);
        assertThat(flight.failure()).isEmpty();
        return flight;
    }

    /** In degrees, from the triangle of the two vehicles and the Earth's centre. */
    private static double elevation(LocalVector position) {
        double target = 6778137;
        double cosine = Math.cos(position.along() / target) * Math.cos(position.cross() / target);
        return Math.toDegrees(
                Math.atan2(target * cosine - target - position.radial(), target * Math.sqrt(1 - cosine * cosine)));
    }

    @Test
    void anElevationIsMetFromBelowAndBehind() {
        LocalVector position = Flights.step(fly(CONCENTRIC), "TPI").position();
        assertThat(elevation(position)).isCloseTo(26.6, within(1e-4));
        assertThat(position.along()).isNegative();
    }

    @Test
    void aNegativeElevationIsMetFromAboveAndAhead() {
        FlightRecord flight = fly(
                CONCENTRIC,
                "chaser.state.relative={position: {radial: 40 km, along: 900 km}, velocity: {along: -68 m/s}}",
                "plan.NH.aim.height=25 km",
                "plan.CSI.aim.elevation=-28.3 deg");
        LocalVector position = Flights.step(flight, "TPI").position();
        assertThat(elevation(position)).isCloseTo(-28.3, within(1e-4));
        assertThat(position.along()).isPositive();
    }

    @Test
    void anElevationOnTheWrongSideIsNoSolution() {
        assertThat(attempt(CONCENTRIC, "plan.CSI.aim.elevation=-26.6 deg")
                        .failure()
                        .orElseThrow()
                        .message())
                .contains("the elevation at TPI cannot be -26.6 deg", "below the target");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "nominal: {met: 230 min}",
                "nominal: {wait: 82 min}",
                "slip: {nominal: 82 min, early: 5 min, late: 5 min}"
            })
    void aStepThatWaitsForItsElevationComesAtItsNominalTime(String nominal) {
        FlightRecord flight = fly(CONCENTRIC, "plan.TPI.at={elevation: 26.6 deg, " + nominal + "}");
        assertThat(Flights.step(flight, "TPI").time()).isCloseTo(230 * 60, within(0.01));
    }

    @Test
    void aHeightHoldsAtAStepThatComesOnlyOnceThePhaseIsRight() {
        FlightRecord flight = fly(
                CONCENTRIC,
                "plan.NH.aim.at=TPI",
                "plan.CSI.aim={downrange: -200 km, at: CDH}",
                "plan.TPI.at={elevation: 26.6 deg, within: 2 h}",
                "chaser.state.relative.position.along=-500 km");
        LocalVector position = Flights.step(flight, "TPI").position();
        assertThat(position.radial()).isCloseTo(-25_000, within(0.1));
        assertThat(elevation(position)).isCloseTo(26.6, within(1e-4));
    }

    @Test
    void oneBurnMeetsAimsAtTwoSteps() {
        FlightRecord flight = fly("""
plan:
  - name: NCC
    type: nc
    at: {met: 115 min}
    free: [radial, cross]
    aim: [{height: -25 km, cross: 0 m, at: NSR}, {downrange: -50 km, at: TPI}]
  - {name: NSR, type: nsr, at: {met: 148 min}, free: [cross], aim: {cross_rate: 0 m/s}}
  - {name: TPI, type: mark, at: {met: 230 min}}
""");
        assertThat(Flights.step(flight, "NSR").position().radial()).isCloseTo(-25_000, within(0.1));
        assertThat(Flights.step(flight, "TPI").position().along()).isCloseTo(-50_000, within(0.1));
        assertThat(Flights.step(flight, "TPI").position().cross()).isCloseTo(0, within(0.1));
    }

    @Test
    void aLaterBurnChangesAnAimUnforeseen() {
        String vernier = CONCENTRIC.replace(
                "  - {name: CDH",
                "  - {name: Vernier, type: nh, at: {met: 102 min}, aim: {height: -22 km, at: CDH}}\n  - {name: CDH");
        FlightRecord flight = fly(vernier);
        assertThat(Flights.step(flight, "NH").vector().along())
                .isCloseTo(Flights.step(fly(CONCENTRIC), "NH").vector().along(), within(1e-4));
        assertThat(Flights.step(flight, "CDH").position().radial()).isCloseTo(-22_000, within(0.1));
        assertThat(elevation(Flights.step(flight, "TPI").position())).isCloseTo(26.6, within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"{at: TPF}", "{travel: 130 deg}"})
    void aTransferMayBeAnAngleOfTheTargetsTravel(String aim) {
        FlightRecord flight = fly(CONCENTRIC, "plan.TPI.aim=" + aim);
        assertThat(Flights.step(flight, "TPF").time() - 230 * 60).isCloseTo(Flights.PERIOD * 130 / 360, within(1e-3));
        assertThat(Flights.step(flight, "TPF").position().norm()).isLessThan(0.1);
    }
}
