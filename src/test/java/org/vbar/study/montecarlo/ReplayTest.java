package org.vbar.study.montecarlo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.vbar.scenario.Scenario;
import org.vbar.simulation.FlightLog;
import org.vbar.simulation.Mission;
import org.vbar.simulation.PropagatorKind;
import org.vbar.testing.Flights;

class ReplayTest {
    @Test
    void withoutDispersionsEverySampleIsTheNominalRun() {
        Scenario scenario = Flights.shipped("gemini-10", "dispersions=null");
        FlightLog run = Mission.of(scenario, PropagatorKind.FAST).fly();
        Samples samples = Samples.of(scenario, 3);
        assertThat(samples.column("total_dv_mps").getValues()).containsOnly(run.totalDv());
        assertThat(samples.all())
                .extracting(samples.study()::arrival)
                .containsOnly(run.relative(run.end()).position());
        assertThat(samples.study().warnings()).singleElement().asString().contains("no dispersions");
    }

    @Test
    void withNextToNoneASampleIsNextToTheNominalRun() {
        Samples samples = Samples.of(
                Flights.shipped("gemini-10", "dispersions=null", "dispersions={density: 0.001 ppm, mass: 0.001 ppm}"),
                3);
        assertThat(samples.column("miss_m").getMax()).isLessThan(0.05);
        assertThat(samples.column("total_dv_mps").getMax())
                .isCloseTo(samples.study().nominal().value(0), within(1e-3));
    }

    @Test
    void theEnginesAgreeOnADispersedShuttle() {
        Samples samples = Samples.of(Flights.shipped("sts-120"), 20);
        assertThat(samples.all()).allMatch(Sample::succeeded);
        PropagatorCheck check =
                PropagatorCheck.of(samples.study(), List.of(7L), Samples.ALONE).orElseThrow();
        assertThat(check.otherOutcomes()).isEmpty();
        assertThat(check.burn()).isPositive().isLessThan(0.02);
        assertThat(check.total()).isLessThan(0.001);
        assertThat(check.arrival()).isLessThan(2);
        assertThat(check.warning()).isEmpty();
    }

    @Test
    void aDifferenceBeyondTheBoundsIsAWarning() {
        Samples samples = Samples.of(Flights.shipped("gemini-10"), 2);
        Sample first = samples.all().get(0);
        assertThat(PropagatorCheck.between(samples.study(), first, samples.all().get(1))
                        .warning())
                .hasValueSatisfying(text -> assertThat(text).contains("beyond the bounds", "--engine orekit"));
        Sample failed = new Sample(0, Optional.of(new Sample.Fault("reentry", "NH", "")), new double[0]);
        assertThat(PropagatorCheck.between(samples.study(), first, failed).warning())
                .hasValueSatisfying(text -> assertThat(text).contains("sample 0 has another outcome"));
    }
}
