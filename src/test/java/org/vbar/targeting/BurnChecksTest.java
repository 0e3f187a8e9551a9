package org.vbar.targeting;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vbar.environment.Almanac;
import org.vbar.flight.FlightRecord;
import org.vbar.input.scenario.ScenarioReader;
import org.vbar.orbit.LocalVector;
import org.vbar.plan.Cause;
import org.vbar.scenario.Scenario;
import org.vbar.simulation.Failure;
import org.vbar.simulation.Mission;
import org.vbar.simulation.PropagatorKind;
import org.vbar.study.montecarlo.Sampler;
import org.vbar.testing.Flights;
import org.vbar.units.Words;

class BurnChecksTest {
    private static FlightRecord attempt(String plan, String... settings) {
        return Flights.attempt(Flights.scenario(Flights.POINT_MASS + "plan:\n" + plan, settings), PropagatorKind.FAST);
    }

    private static FlightRecord fly(String name, String... settings) {
        Path file = Path.of("src/test/resources/org/vbar/targeting", name + ".yaml");
        return Flights.fly(ScenarioReader.read(file, List.of(settings), Almanac.builtIn()), PropagatorKind.FAST);
    }

    /** A tenth of a revolution is 555 s, in which 10 N give a tonne 5.56 m/s. */
    @ParameterizedTest
    @CsvSource({"5.5, false, 0", "5.6, false, 1", "5.6, true, 0"})
    void anImpulseThatWouldTakeATenthOfARevolutionDrawsAWarning(double dv, boolean finite, int warnings) {
        FlightRecord flight = attempt(
                "  - {name: Push, type: dv, at: {met: 1 h}, finite: %s, dv: {along: %s m/s}}".formatted(finite, dv),
                "chaser.engines={weak: {thrust: 10 N, isp: 300 s}}");
        assertThat(flight.warnings())
                .hasSize(warnings)
                .allMatch(text -> text.contains("the engine weak would need 9.32"));
    }

    /** Half a revolution later a chaser is as far out of plane as it was, on the other side, whatever it burns. */
    @ParameterizedTest
    @CsvSource({"90, 500, 0, false", "180, 20, 0, false", "180, 500, 1, false", "180, 20000, 1, true"})
    void aGuidedBurnSaysWhatItCannotMend(int degrees, double cross, int warnings, boolean fails) {
        FlightRecord flight = attempt(
                """
  - {name: Go, type: guided, at: {met: 0 s}, aim: {position: {along: -100 m}, at: There}}
  - {name: There, type: mark, at: {travel: %d deg}}
""".formatted(degrees), "chaser.state.relative.position={along: -5 km, cross: %s m}".formatted(cross));
        assertThat(flight.warnings())
                .hasSize(warnings)
                .allMatch(text -> text.contains("next to no effect on " + Words.length(cross)));
        assertThat(flight.failure().map(Failure::cause))
                .isEqualTo(Optional.of(Cause.OFF_AIM).filter(cause -> fails));
    }

    @Test
    void aShuttlePlanWithoutItsRadialRateAimIsToldWhyTiIsCostly() {
        FlightRecord flight =
                fly("shuttle", "plan.OMS-2.free=null", "plan.OMS-2.aim.radial_rate=null", "plan.OMS-2.aim.at=null");
        assertThat(Flights.step(flight, "Ti").dv()).isGreaterThan(20);
        assertThat(flight.warnings())
                .anyMatch(text -> text.startsWith("Ti: the burn costs") && text.contains("radial_rate"));
    }

    /** The height that a horizontal burn gives goes as 1 - cos of the angle travelled. */
    @ParameterizedTest
    @CsvSource({"180, 0", "350, 1"})
    void aBurnWithLittleHoldOnItsAimIsCalledCostly(int degrees, int warnings) {
        FlightRecord flight = attempt(
                "  - {name: NH, type: nh, at: {met: 0 s}, aim: {height: 2 km, at: end}}",
                "end={revs: " + degrees / 360.0 + "}");
        assertThat(flight.failure()).isEmpty();
        assertThat(flight.warnings()).hasSize(warnings).allMatch(text -> text.contains("little effect"));
    }

    @ParameterizedTest
    @CsvSource({"{met: 0 s}, 1", "{node: 1}, 0"})
    void aPlaneChangeAwayFromTheNodeSaysWhatItLeaves(String at, int warnings) {
        FlightRecord flight =
                attempt("  - {name: NPC, type: npc, at: " + at + "}", "chaser.state.relative.position={cross: 6778 m}");
        assertThat(flight.warnings())
                .hasSize(warnings)
                .allMatch(text -> text.contains("leaves a wedge angle of 0.057"));
    }

    @ParameterizedTest
    @CsvSource({"cw, 0, 0", "cw, 0.08, 1", "ya, 0.08, 0"})
    void aLinearModelThatDoesNotHoldSaysSo(String guidance, double eccentricity, int warnings) {
        FlightRecord flight = attempt(
                "  - {name: Ti, type: intercept, at: {met: 0 s}, guidance: " + guidance + ", aim: {in: 90 min}}",
                "chaser.state.relative.position={along: -20 km}",
                "target.state.keplerian.a=7500 km",
                "target.state.keplerian.e=" + eccentricity);
        assertThat(flight.failure()).isEmpty();
        assertThat(flight.warnings()).hasSize(warnings).allMatch(text -> text.contains("will miss the aim by"));
    }

    /** Errors far beyond what one burn, with no correction, can bear. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    {name: Go, type: intercept, at: {met: 0 s}, aim: {at: Stop}}, {name: Stop, type: match, at: {wait: 70 min}}
    {name: Go, type: hohmann, at: {met: 0 s}, aim: {altitude: 500 km}}
    {name: Go, type: phasing, at: {met: 0 s}, aim: {revs: 2}}
            {name: Go, type: plane_change, at: {met: 0 s}, aim: {inclination: 53 deg}}
            {name: Go, type: intercept, at: {met: 0 s}, aim: {in: 70 min}}, {name: There, type: mark, at: {wait: 70 min}}
            {name: Go, type: intercept, at: {met: 0 s}, aim: {at: end}}, {name: Half, type: mark, at: {wait: 70 min}}
    """)
    void aTransferThatEndsFarFromItsAimFails(String steps) {
        Scenario scenario = Flights.scenario(
                Flights.POINT_MASS + "plan: [" + steps + "]",
                "chaser.state.relative.position={along: -50 km}",
                "dispersions={execution: {magnitude: 40 %}}");
        Sampler sampler = Sampler.of(Mission.of(scenario, PropagatorKind.FAST));
        List<Optional<Cause>> causes = IntStream.range(0, 20)
                .mapToObj(index -> sampler.fly(1, index).failure().map(Failure::cause))
                .toList();
        assertThat(causes).contains(Optional.empty(), Optional.of(Cause.OFF_AIM));
    }

    @Test
    void aGeostationaryPlanArrivesWithoutAWarning() {
        FlightRecord flight = fly("geo-plan");
        assertThat(flight.warnings()).isEmpty();
        assertThat(flight.last()
                        .relative()
                        .position()
                        .minus(new LocalVector(-600 * 0.3048, 0, 0))
                        .norm())
                .isLessThan(0.1);
    }
}
