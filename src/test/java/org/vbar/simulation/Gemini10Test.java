package org.vbar.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.vbar.testing.Flights.fly;
import static org.vbar.testing.Flights.shipped;
import static org.vbar.testing.Flights.step;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vbar.flight.FlightRecord;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.scenario.Scenario;

/** Figures from TRW's Orbital and Rendezvous Report for Gemini 10, as tabulated by G. Kerschen (Liege, AERO0024). */
class Gemini10Test {
    private static final FlightRecord FLIGHT = fly(shipped("gemini-10"));

    private static final FlightRecord OPEN_LOOP = fly(shipped("gemini-10", """
            plan=[
              {name: NH, type: dv, at: {utc: 1966-07-18T23:46:10.7Z}, dv: {along: 0.6 ft/s}},
              {name: NC1, type: dv, at: {utc: 1966-07-19T00:30:33.9Z}, dv: {along: 54.7 ft/s}},
              {name: NSR, type: dv, at: {utc: 1966-07-19T01:59:52.5Z}, dv: {lvlh: [51.0 ft/s, 0, -4.0 ft/s]}},
              {name: TPI, type: dv, at: {utc: 1966-07-19T02:47:46Z}, dv: {lvlh: [29.3 ft/s, 0, -15.4 ft/s]}},
              {name: TPF, type: dv, at: {utc: 1966-07-19T03:20:07.9Z}, dv: {lvlh: [23.6 ft/s, 0, 38.1 ft/s]}}]"""));

    @ParameterizedTest
    @CsvSource({"NH, 0.18, 0.09", "NC1, 16.67, 0.5", "NSR, 15.59, 0.5", "TPI, 10.09, 0.5", "TPF, 13.66, 0.5"})
    void eachBurnIsNearTheRecord(String name, double recorded, double tolerance) {
        assertThat(step(FLIGHT, name).dv()).isCloseTo(recorded, within(tolerance));
    }

    @Test
    void theTotalIsWithinTwoPercentAndTheChaserArrives() {
        double total = Stream.of("NH", "NC1", "NSR", "TPI", "TPF")
                .mapToDouble(name -> step(FLIGHT, name).dv())
                .sum();
        assertThat(total).isCloseTo(56.2, withinPercentage(2));
        assertThat(FLIGHT.last().relative().position().norm()).isLessThan(1);
        assertThat(FLIGHT.last().relative().velocity().norm()).isLessThan(1e-5);
    }

    /** The report's components, in ft/s forward and up. None of them is an input. TPI misses: see docs/replays.md. */
    @ParameterizedTest
    @CsvSource({"NH, 0.6, 0", "NC1, 54.7, 0", "NSR, 51.0, 4.0", "TPF, 23.6, -38.1"})
    void eachBurnPointsAsRecorded(String name, double forward, double up) {
        LocalVector dv = step(FLIGHT, name).vector();
        assertThat(Math.toDegrees(Math.atan2(dv.radial(), dv.along())))
                .isCloseTo(Math.toDegrees(Math.atan2(up, forward)), within(5.0));
    }

    @Test
    void deletingTheRecordChangesNoBurn() throws IOException {
        String blind = Files.readString(Path.of("scenarios/gemini-10.yaml")).replaceAll("(?m)^ *recorded:.*$", "");
        FlightRecord flight = fly(blind);

        assertThat(flight.scenario().recorded()).isEmpty();
        assertThat(flight.steps().stream().map(FlightRecord.StepRow::vector))
                .containsExactlyElementsOf(FLIGHT.steps().stream()
                        .map(FlightRecord.StepRow::vector)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "NH, 21635581.00, .0091301698, 28.88438296, 112.5349903, 150.0048580, .9923863560",
        "NC1, 21727314.25, .0032482316, 28.88482356, 113.8641033, 149.7649955, 180.0633697",
        "NSR, 21814210.00, .00078151549, 28.87523651, 283.1691055, 149.2975559, 11.40916025",
        "TPI, 21867044.0, .0032772192, 28.88197708, 115.2505702, 149.0380783, 11.51484549",
        "TPF, 21903004.25, .00068123432, 28.87105154, 265.4333839, 148.9218177, 350.9567184"
    })
    void theListedBurnsFlownOpenLoopStayNearTheListedElements(
            String name, double a, double e, double i, double argp, double raan, double anomaly) {
        double time = step(OPEN_LOOP, name).time();
        Scenario row = shipped(
                "gemini-10",
                "target.state.at={met: " + time + " s}",
                "target.state.keplerian={a: %s ft, e: %s, i: %s deg, argp: %s deg, raan: %s deg, mean_anomaly: %s deg}"
                        .formatted(a, e, i, argp, raan, anomaly));
        State listed = NominalWorld.nominal(row, OPEN_LOOP.log().model().propagator())
                .target()
                .at(time);

        assertThat(OPEN_LOOP.log().chaser().at(time).position().distance(listed.position()))
                .isLessThan(5000);
    }

    @Test
    void finiteBurnsStillMeetTheirAimsAndLastAsRecorded() {
        FlightRecord finite = fly(shipped("gemini-10", "burns=finite"));

        assertThat(step(finite, "NSR").position().radial()).isCloseTo(-15 * 1852, within(1.0));
        assertThat(step(finite, "TPI").position().along()).isCloseTo(-55_800, within(1.0));
        assertThat(finite.last().relative().position().norm()).isLessThan(1);
        assertThat(finite.last().relative().velocity().norm()).isLessThan(1e-4);
        assertThat(step(finite, "NC1").duration()).isCloseTo(75, withinPercentage(10));
        assertThat(step(finite, "NSR").duration()).isCloseTo(69, withinPercentage(10));
    }
}
