package org.vbar.steps.thrust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.vbar.testing.Orbits.from;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vbar.orbit.LocalVector;
import org.vbar.scenario.Scenario;
import org.vbar.simulation.FlightLog;
import org.vbar.simulation.Mission;
import org.vbar.simulation.PropagatorKind;
import org.vbar.study.montecarlo.Sampler;
import org.vbar.testing.Flights;

/** Flown open-loop, an engine that is 2 % off would miss each of these aims by about 2 % of the way. */
class DispersedThrustTest {
    private static final String ERRORS = "dispersions={execution: {magnitude: 2 %, pointing: 1 deg}}";

    @Test
    void spiralStillEndsAtItsHeight() {
        String spiral =
                from(6878, 6878, 0, "type: thrust, steering: velocity, force: 2 N, until: {semi_major_axis: 7078 km}");

        assertThat(samples(Flights.scenario(spiral, ERRORS)))
                .allSatisfy(log ->
                        assertThat(log.chaser().at(log.end()).semiMajorAxis()).isCloseTo(7078e3, within(200.0)));
    }

    @Test
    void servicerStillArrives() {
        assertThat(samples(Flights.shipped("electric-servicer", ERRORS))).allSatisfy(log -> {
            assertThat(log.relative(log.end())
                            .position()
                            .minus(new LocalVector(0, -100, 0))
                            .norm())
                    .isLessThan(1);
            assertThat(log.relative(log.end()).velocity().norm()).isLessThan(1e-3);
        });
    }

    private static List<FlightLog> samples(Scenario scenario) {
        Sampler sampler = Sampler.of(Mission.of(scenario, PropagatorKind.FAST));
        List<FlightLog> logs =
                IntStream.range(0, 6).mapToObj(index -> sampler.fly(1, index)).toList();
        assertThat(logs).allMatch(log -> log.failure().isEmpty());
        assertThat(logs.stream().map(FlightLog::totalDv)).doesNotHaveDuplicates();
        return logs;
    }
}
