package org.vbar.output.terminal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.vbar.flight.FlightRecord;
import org.vbar.scenario.Scenario;
import org.vbar.simulation.PropagatorKind;
import org.vbar.testing.Flights;

class BurnTableTest {
    /** Stop undoes Go, so it is 1 m/s backwards. */
    private static final String PLAN = Flights.POINT_MASS + """
        plan:
          - {name: Go, type: dv, at: {met: 1 min}, dv: {along: 1 m/s}, recorded: {dv: 5 m/s}}
          - {name: Stop, type: match, at: {wait: 0 s}, recorded: {dv: {along: 1 m/s}}}
        """;

    private static FlightRecord fly(String... settings) {
        return Flights.fly(Flights.scenario(PLAN, settings), PropagatorKind.FAST);
    }

    @Test
    void aBurnOppositeToTheRecordIsNoHit() {
        FlightRecord flight = fly();
        assertThat(Flights.step(flight, "Stop").difference().orElseThrow()).isCloseTo(2, within(1e-6));
        assertThat(BurnTable.of(flight))
                .containsPattern("Stop +00:01:00 +1.000 +1.000 +2.000 ")
                .containsPattern("record +0.000 +\\+1.000 +0.000");
    }

    @Test
    void aGivenBurnDoesNotCountAgainstTheRecord() {
        assertThat(BurnTable.of(fly()))
                .containsPattern("Go .* 5.000 +given")
                .containsPattern("Solved +1.000 +1.000 +2.000\nTotal +2.000\n");
    }

    @Test
    void aSizeAloneGivesASignedDifference() {
        FlightRecord flight = fly("plan.Stop.recorded.dv=1.25 m/s");
        assertThat(Flights.step(flight, "Stop").difference().orElseThrow()).isCloseTo(-0.25, within(1e-6));
        assertThat(BurnTable.of(flight)).containsPattern("Solved +1.000 +1.250 +0.250");
    }

    @Test
    void timeRangeAndElevationStandUnderTheStep() {
        FlightRecord flight = fly("plan.Go.recorded={utc: 2026-03-01T00:01:07Z, range: 1 nmi, elevation: 26.8 deg}");
        assertThat(BurnTable.of(flight)).containsPattern("record +00:01:07 +1852 m +26.8\n");
    }

    @Test
    void theLastLineSaysWhetherTheMissionWorks() {
        assertThat(BurnTable.of(fly())).endsWith("\n\nCOMPLETED: 2.000 m/s spent.\n");
        Scenario diving = Flights.scenario(Flights.POINT_MASS
                + "plan: [{name: Dive, type: dv, at: {met: 0 s}, dv: {along: -200 m/s}}]\nend: {met: 2 h}\n");
        assertThat(BurnTable.of(Flights.attempt(diving, PropagatorKind.FAST)))
                .containsPattern("\n\nFAILED AT MET \\S+ \\(REENTRY\\): 200.00 m/s spent.[^\n]*\n$");
    }
}
