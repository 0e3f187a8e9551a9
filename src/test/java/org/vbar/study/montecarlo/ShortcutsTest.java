package org.vbar.study.montecarlo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.vbar.simulation.FlownStep;
import org.vbar.simulation.Mission;
import org.vbar.simulation.PropagatorKind;
import org.vbar.testing.Flights;

class ShortcutsTest {

    /** Ten times the shipped errors, as far as a density can have them. */
    private static final String TENFOLD = """
        dispersions={launch_time: 10 s, thrust: 10 %, isp: 5 %, mass: 2 %, drag_area: 30 %, density: 50 %,
          initial_state: {position: {radial: 1 km, along: 5 km, cross: 1 km},
                          velocity: {radial: 5 m/s, along: 3 m/s, cross: 5 m/s}},
          navigation: {position: {radial: 200 m, along: 800 m, cross: 400 m},
                       velocity: {radial: 0.5 m/s, along: 0.1 m/s, cross: 0.5 m/s}},
          execution: {magnitude: 5 %, pointing: 5 deg, fixed: 1 ft/s, trim: 2 ft/s}}""";

    @Test
    void withLargeErrorsEveryBurnIsThatOfFullPrecision() {
        Mission mission = Mission.of(Flights.shipped("sts-120", "dispersions=null", TENFOLD), PropagatorKind.FAST);
        Sampler quick = Sampler.of(mission);
        Sampler full = quick.inFull(mission);

        for (int index = 0; index < 12; index++) {
            List<FlownStep> expected = full.fly(1, index).steps();
            List<FlownStep> steps = quick.fly(1, index).steps();
            assertThat(steps).hasSameSizeAs(expected).hasSizeGreaterThan(8);
            for (int step = 0; step < steps.size(); step++) {
                assertThat(steps.get(step).dv()).isCloseTo(expected.get(step).dv(), within(PropagatorCheck.BURN_BOUND));
            }
        }
    }

    /** The check's longer steps may use up a fiftieth of its bounds. */
    @Test
    void theCheckIsAsGoodAsAFlightOnOrekitsUsualSteps() {
        Mission mission = Mission.of(Flights.shipped("sts-120"), PropagatorKind.FAST);
        MonteCarloStudy study = new MonteCarloStudy(mission, new SampleOrder(1, 1, PropagatorKind.FAST));
        Sampler usual = study.sampler().inFull(Mission.of(mission.scenario(), PropagatorKind.OREKIT));
        PropagatorCheck difference =
                PropagatorCheck.between(study, study.fly(study.reference().orElseThrow(), 0), study.fly(usual, 0));
        assertThat(difference.otherOutcomes()).isEmpty();
        assertThat(difference.burn()).isPositive().isLessThan(PropagatorCheck.BURN_BOUND / 50);
        assertThat(difference.arrival()).isLessThan(PropagatorCheck.ARRIVAL_BOUND / 50);
    }
}
