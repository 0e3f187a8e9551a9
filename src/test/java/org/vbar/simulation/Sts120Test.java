package org.vbar.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.vbar.testing.Flights.fly;
import static org.vbar.testing.Flights.scenario;
import static org.vbar.testing.Flights.shipped;
import static org.vbar.testing.Flights.step;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vbar.flight.FlightRecord;
import org.vbar.orbit.LocalVector;
import org.vbar.scenario.Scenario;

/** Figures from G. Kerschen's lecture "Orbital Maneuvers" (Liege, AERO0024) and the STS-134 rendezvous checklist. */
class Sts120Test {
    private static final LocalVector R_BAR = new LocalVector(-600 * 0.3048, 0, 0);
    private static final FlightRecord IMPULSIVE = fly(shipped("sts-120"));
    private static final FlightRecord FINITE = fly(shipped("sts-120", "burns=finite"), PropagatorKind.FAST);
    private static final List<FlightRecord> BOTH = List.of(IMPULSIVE, FINITE);

    @ParameterizedTest
    @CsvSource({"OMS-2, 70.74, 1", "NC1, 26.06, 0.5", "NH, 7.01, 0.5", "NC4, 2.74, 0.5", "Ti, 2.71, 0.5"})
    void eachSolvedBurnIsNearTheRecord(String name, double recorded, double tolerance) {
        for (FlightRecord flight : BOTH) {
            assertThat(step(flight, name).type()).isNotEqualTo("dv");
            assertThat(step(flight, name).dv()).isCloseTo(recorded, within(tolerance));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "OMS-2, 296, 229",
        "NC1, 319, 296",
        "NC2, 319, 316",
        "NC3, 319, 317",
        "NH, 344, 319",
        "NC4, 345, 327",
        "Ti, 347, 332"
    })
    void eachOrbitIsNearTheRecord(String name, double apogee, double perigee) {
        for (FlightRecord flight : BOTH) {
            assertThat(step(flight, name).apsides().apogee() / 1000).isCloseTo(apogee, within(2.5));
            assertThat(step(flight, name).apsides().perigee() / 1000).isCloseTo(perigee, within(2.5));
        }
    }

    @Test
    void theTerminalPhaseKeepsToTheChecklist() {
        for (FlightRecord flight : BOTH) {
            assertThat(step(flight, "MC2").time() - step(flight, "Ti").time()).isCloseTo(49.9 * 60, within(60.0));
            assertThat(Math.toDegrees(step(flight, "MC2").elevation())).isCloseTo(29.07, within(0.01));
            assertThat(step(flight, "MC4").dv()).isBetween(0.3, 0.8);
        }
    }

    @Test
    void theChaserComesToRest600FeetBelow() {
        for (FlightRecord flight : BOTH) {
            assertThat(flight.last().relative().position().minus(R_BAR).norm()).isLessThan(1);
            assertThat(flight.last().relative().velocity().norm()).isLessThan(1e-3);
        }
    }

    @Test
    void regressionLeavesLittleForThePlaneChange() {
        // The 0.15 deg of node that the ascent allows for would cost 16 m/s.
        assertThat(step(IMPULSIVE, "NPC").dv()).isLessThan(0.6);
    }

    @Test
    void theLaunchOpensTheEventLog() {
        assertThat(IMPULSIVE.events().stream()
                        .filter(event -> !event.kind().equals(LogEntry.Kind.PHASE.key()))
                        .limit(3)
                        .map(event -> event.kind() + " " + IMPULSIVE.scenario().utcOf(event.time())))
                .containsExactly(
                        "liftoff 2007-10-23T15:38:19.000Z",
                        "cutoff 2007-10-23T15:46:44.000Z",
                        "insertion 2007-10-23T15:46:44.000Z");
        assertThat(IMPULSIVE.warnings()).isEmpty();
    }

    @Test
    void theSmallBurnsGoToTheThrusters() {
        assertThat(step(IMPULSIVE, "NC3").engine()).isEqualTo("RCS");
        assertThat(step(IMPULSIVE, "Ti").engine()).isEqualTo("OMS");
    }

    @ParameterizedTest
    @CsvSource({"15:36:19, 0, 1", "15:38:49, 0, 1", "15:48:19, 80, 120"})
    void anotherLiftoffStillArrivesAndPaysForThePlaneItMisses(String liftoff, double least, double most) {
        // Ten minutes late, the Earth has turned the pad 1.6 deg out of plane; the ascent steers out 0.85 deg.
        FlightRecord flight = fly(shipped("sts-120", "epoch=2007-10-23T" + liftoff + "Z"), PropagatorKind.FAST);

        assertThat(step(flight, "NPC").dv()).isBetween(least, most);
        assertThat(flight.last().relative().position().minus(R_BAR).norm()).isLessThan(1);
    }

    @Test
    void deletingTheRecordChangesNoBurn() throws IOException {
        String text = Files.readString(Path.of("scenarios/sts-120.yaml")).replaceAll("(?m)^ *recorded:.*$", "");
        Scenario blind = scenario(text, "burns=finite");

        assertThat(blind.recorded()).isEmpty();
        assertThat(fly(blind, PropagatorKind.FAST).steps().stream().map(FlightRecord.StepRow::vector))
                .containsExactlyElementsOf(FINITE.steps().stream()
                        .map(FlightRecord.StepRow::vector)
                        .toList());
    }
}
