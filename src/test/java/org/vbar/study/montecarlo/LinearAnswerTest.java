package org.vbar.study.montecarlo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.vbar.testing.Flights.PERIOD;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vbar.testing.Flights;

/** Sampled sigmas against the closed-form Clohessy-Wiltshire solution, the Gates model and the rocket equation. */
class LinearAnswerTest {
    private static final int COUNT = 2000;
    private static final double N = 2 * Math.PI / PERIOD;
    private static final String HALF_A_TURN = "end: {met: " + PERIOD / 2 + " s}\n";
    private static final String BURN = "plan: [{name: B, type: dv, at: {met: 0 s}, dv: {along: 10 m/s}}]\n";
    private static final String ENGINE = "chaser.engines={main: {thrust: 100 N, isp: 300 s}}";

    /** Within 3.3 standard errors, which a right answer misses once in a thousand. */
    private static void assertSigma(DescriptiveStatistics sampled, double sigma) {
        assertThat(sampled.getStandardDeviation())
                .isCloseTo(sigma, withinPercentage(330 / Math.sqrt(2.0 * sampled.getN())));
    }

    @Test
    void anInitialErrorGrowsAsClohessyAndWiltshireSay() {
        Samples samples = Samples.of(HALF_A_TURN + """
                dispersions:
                  initial_state:
                    position: {radial: 5 m, along: 100 m, cross: 20 m}
                    velocity: {radial: 0.02 m/s, along: 0.01 m/s, cross: 0.1 m/s}
                """, COUNT);
        assertSigma(samples.column("final_radial_m"), Math.hypot(7 * 5, 4 * 0.01 / N));
        assertSigma(
                samples.column("final_along_m"),
                Math.hypot(Math.hypot(6 * Math.PI * 5, 100), Math.hypot(4 * 0.02 / N, 3 * Math.PI * 0.01 / N)));
        assertSigma(samples.column("final_cross_m"), 20);
        assertSigma(samples.column("final_cross_mps"), 0.1);
    }

    @Test
    void correlatedErrorsThatKeepThePeriodDoNotDrift() {
        // In inertial axes the period is kept if the along rate is -n times the radial offset.
        Samples samples = Samples.of("end: {met: " + PERIOD + " s}\n" + """
                dispersions:
                  initial_state:
                    axes: inertial
                    position: {radial: 100 m}
                    velocity: {along: %s m/s}
                    correlation: [[1], [0, 1], [0, 0, 1], [0, 0, 0, 1], [-1, 0, 0, 0, 1], [0, 0, 0, 0, 0, 1]]
                """.formatted(100 * N), 500);
        assertSigma(samples.column("final_radial_m"), 100);
        assertThat(samples.column("final_along_m").getStandardDeviation()).isLessThan(0.2);
    }

    @Test
    void anOrbitFilesCovarianceIsCarriedFromItsEpoch(@TempDir Path folder) throws IOException {
        // The target's own circle, with 0.1 m/s across the plane a quarter of a turn before the mission starts.
        StringBuilder opm = new StringBuilder("""
                CCSDS_OPM_VERS = 2.0
                CREATION_DATE = 2026-03-01T00:00:00
                ORIGINATOR = TEST
                OBJECT_NAME = CHASER
                OBJECT_ID = 2026-001A
                CENTER_NAME = EARTH
                REF_FRAME = EME2000
                TIME_SYSTEM = UTC
                EPOCH = 2026-02-28T23:36:51.594
                X = 0
                Y = -6778.137
                Z = 0
                X_DOT = 7.668558173
                Y_DOT = 0
                Z_DOT = 0
                """);
        String[] names = {"X", "Y", "Z", "X_DOT", "Y_DOT", "Z_DOT"};
        for (int i = 0; i < 6; i++) {
            for (int j = 0; j <= i; j++) {
                opm.append("C" + names[i] + "_" + names[j] + " = " + (j == 5 ? "1e-8" : "0") + "\n");
            }
        }
        Path file = Files.writeString(folder.resolve("chaser.opm"), opm);
        Samples samples = Samples.of(
                "end: {met: 1 s}\ndispersions: {initial_state: {covariance: file}}",
                COUNT,
                "target.state.keplerian.i=0 deg",
                "chaser.state.relative=null",
                "chaser.state.file=" + file);
        assertSigma(samples.column("final_cross_m"), 0.1 / N);
    }

    @Test
    void executionErrorHasTheFourPartsOfTheGatesModel() {
        Samples samples = Samples.of(
                BURN
                        + "dispersions: {execution: {magnitude: 1 %, pointing: 10 mrad, fixed: 0.05 m/s, fixed_across: 0.2 m/s}}",
                COUNT);
        assertSigma(samples.column("B_dv_along_mps"), Math.hypot(0.1, 0.05));
        assertSigma(samples.column("B_dv_radial_mps"), Math.hypot(0.1, 0.2));
        assertSigma(samples.column("final_cross_mps"), Math.hypot(0.1, 0.2));
    }

    @Test
    void aTrimLeavesNoLargerResidualAndIsCounted() {
        Samples samples =
                Samples.of(BURN + "dispersions: {execution: {magnitude: {uniform: 4 %}, trim: 0.2 m/s}}", COUNT);
        assertThat(samples.column("B_dv_mps").getMax()).isCloseTo(10.2, within(1e-12));
        assertThat(samples.column("B_dv_mps").getMin()).isCloseTo(9.8, within(1e-12));
        // Half the burns are out by 0.2 to 0.4 m/s, and need 0.1 m/s on average.
        assertThat(samples.column("trimmed_mps").getMean()).isCloseTo(0.05, within(0.005));
    }

    @Test
    void aBurnUnderTheSmallestIsNotFlown() {
        Samples samples = Samples.of(BURN + "dispersions: {execution: {fixed: 1 m/s, smallest: 11 m/s}}", 5);
        assertThat(samples.column("total_dv_mps").getMax()).isZero();
    }

    @Test
    void massAndIspScaleThePropellant() {
        Samples samples = Samples.of(BURN + "dispersions: {mass: 30 kg, isp: 2 %}", COUNT, ENGINE);
        assertSigma(samples.column("propellant_kg"), 1000 * 10 / (300 * 9.80665) * Math.hypot(0.03, 0.02));
        assertThat(samples.column("total_dv_mps").getStandardDeviation()).isZero();
    }

    @Test
    void aTimedThrustHasTheErrorsOfThrustAndPointing() {
        Samples samples = Samples.of("""
                plan: [{name: T, type: thrust, at: {met: 0 s}, steering: velocity, duration: 10 s}]
                dispersions: {thrust: 3 %, execution: {pointing: 20 mrad}}
                """, 500, ENGINE);
        assertSigma(samples.column("T_dv_mps"), 0.03 * 100 * 10 / 1000);
        assertSigma(samples.column("final_cross_mps"), 0.02 * 100 * 10 / 1000);
    }

    @Test
    void densityActsOnBothVehiclesAndDragAreaOnEachAlone() {
        String yaml = "end: {met: " + PERIOD + " s}\ndispersions: ";
        String air = "environment.atmosphere={model: nrlmsise00, f107: 150, ap: 15}";
        String chaser = "chaser.drag={area: 10 m2}";
        String[] twins = {air, chaser, "target.mass=1000 kg", "target.drag={area: 10 m2}"};
        Samples alone = Samples.of(yaml + "{density: 15 %}", 500, air, chaser);
        double drift = alone.study().arrival(alone.study().nominal()).along();
        assertThat(drift).isGreaterThan(10);
        assertSigma(alone.column("final_along_m"), 0.15 * drift);
        assertThat(Samples.of(yaml + "{density: 15 %}", 20, twins)
                        .column("miss_m")
                        .getMax())
                .isLessThan(0.01);
        assertSigma(
                Samples.of(yaml + "{drag_area: 10 %}", 500, twins).column("final_along_m"), 0.1 * drift * Math.sqrt(2));
    }

    @Test
    void solarPressureActsOnEachVehicleAlone() {
        String yaml = "end: {met: 5 min}\ndispersions: {solar_pressure: 10 %}";
        String[] twins = {
            "environment.solar_pressure=true",
            "chaser.solar_pressure={area: 100 m2, cr: 1}",
            "target.mass=1000 kg",
            "target.solar_pressure={area: 100 m2, cr: 1}"
        };
        // The Sun is 0.991 au away and presses with 4.56 uPa at 1 au. In five minutes the orbit hardly bends the push.
        double pushed = 4.56e-6 / (0.991 * 0.991) * 100 / 1000 * 300 * 300 / 2;
        assertThat(Samples.of(yaml, 500, twins).column("miss_m").getQuadraticMean())
                .isCloseTo(0.1 * pushed * Math.sqrt(2), withinPercentage(10));
    }

    private static final String INTERCEPT =
            "plan: [{name: I, type: intercept, at: {met: 0 s}, aim: {position: {along: 0 m}, in: %s s}}]\nend: {met: %s s}\n"
                    .formatted(PERIOD / 4, PERIOD / 4);
    private static final String BEHIND = "chaser.state.relative.position.along=-1000 m";

    @Test
    void guidanceRemovesAnErrorThatItKnowsAndPaysForIt() {
        Samples samples =
                Samples.of(INTERCEPT + "dispersions: {initial_state: {velocity: {radial: 0.1 m/s}}}", 500, BEHIND);
        assertThat(samples.column("miss_m").getMax()).isLessThan(0.02);
        assertSigma(samples.column("I_dv_radial_mps"), 0.1);
    }

    @Test
    void anErrorThatGuidanceDoesNotKnowBecomesTheMiss() {
        Samples samples =
                Samples.of(INTERCEPT + "dispersions: {navigation: {velocity: {radial: 0.1 m/s}}}", 1000, BEHIND);
        assertSigma(samples.column("final_radial_m"), 0.1 / N);
        assertSigma(samples.column("final_along_m"), 2 * 0.1 / N);
    }

    @Test
    void guidanceDoesNotKnowTheDensity() {
        Samples samples = Samples.of(
                INTERCEPT + "dispersions: {density: 30 %}",
                20,
                BEHIND,
                "environment.atmosphere={model: nrlmsise00, f107: 150, ap: 15}",
                "chaser.drag={area: 100 m2}");
        assertThat(samples.column("I_dv_mps").getStandardDeviation()).isLessThan(1e-9);
        assertThat(samples.column("miss_m").getMean()).isGreaterThan(1);
    }

    @Test
    void aLateLiftoffLeavesTheChaserFurtherBehindAtCutoff() {
        Samples samples = Samples.of(
                Flights.shipped(
                        "sts-120",
                        "plan=null",
                        "end={after: start, wait: 1 s}",
                        "dispersions=null",
                        "dispersions={launch_time: 2 s}"),
                200);
        assertSigma(samples.column("final_met_s"), 2);
        // The station goes on at 7.7 km/s, less the 0.25 km/s that the pad makes good in the same direction.
        assertThat(samples.column("final_along_m").getStandardDeviation()
                        / samples.column("final_met_s").getStandardDeviation())
                .isBetween(7300.0, 7600.0);
    }
}
