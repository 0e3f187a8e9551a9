package org.vbar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vbar.testing.Flights;

/** What the library offers beyond one flight and one dispersion study. */
class LibraryStudiesTest {

    private static final Vbar VBAR = Vbar.withBuiltInData();

    /** Of the circle in {@link Flights#POINT_MASS}. */
    private static final double RATE = 2 * Math.PI / Flights.PERIOD;

    /** A burn of 1 m/s, with a sigma of a tenth of that. */
    private static final Scenario BURN = VBAR.parse(Flights.POINT_MASS + """
        plan: [{name: Go, type: dv, at: {met: 10 s}, dv: {along: 1 m/s}}]
        end: {met: 20 s}
        dispersions: {execution: {magnitude: 10 %}}
        """);

    @TempDir
    Path folder;

    /** From a circle 10 km below, nothing beats Hohmann's n h / 2. */
    @Test
    void aPlanArrivesAndCostsWhatHohmannWould() {
        Scenario orbits = VBAR.parse(Flights.POINT_MASS).toBuilder()
                .set("chaser.state", "{relative: {elements: {da: -10 km, dlambda: -100 km}}}")
                .build();
        Components zero = new Components(0, 0, 0);

        Planning.Result planned = orbits.planning(3 * Flights.PERIOD)
                .withProfile(Planning.Profile.OPTIMAL)
                .withEnd(new Components(0, -100, 0), zero)
                .solve();
        Flight flight = planned.scenario().fly(Engine.FAST);

        assertThat(planned.totalDv())
                .isCloseTo(RATE * 10_000 / 2, withinPercentage(1))
                .isEqualTo(flight.totalDv(), within(1e-3));
        assertThat(planned.lowerBound().orElseThrow()).isLessThanOrEqualTo(planned.totalDv());
        assertThat(flight.end().position().along()).isCloseTo(-100, within(1.0));
        assertThatThrownBy(
                        () -> orbits.planning(3 * Flights.PERIOD).withMaxDv(1).solve())
                .isInstanceOf(VbarException.NoSolution.class);
        assertThatThrownBy(() -> orbits.planning(Double.NaN)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aWindowHoldsTheRealLiftoffOfGemini11() {
        Scenario gemini = VBAR.load(Path.of("scenarios/gemini-11.yaml"));

        assertThat(gemini.windows().withDays(1).withArrivalWithin(6000).find().windows())
                .anyMatch(window -> gemini.epoch().isBetween(window.opens(), window.closes())
                        && window.closes().durationFrom(window.opens()) < 600);
        assertThatThrownBy(() -> BURN.windows().find())
                .isInstanceOf(VbarException.BadInput.class)
                .hasMessageContaining("pad");
    }

    @Test
    void aSweepGivesEachCellAndRefinesTheBest() {
        Sweep.Result result = BURN.sweep("plan.Go.dv.along=-1 m/s..2 m/s/3")
                .withLeast("total_dv_mps")
                .withThreads(1)
                .run(folder);

        assertThat(result.cells())
                .extracting(cell -> cell.figures().get("total_dv_mps"))
                .containsExactly(1.0, 0.5, 2.0);
        assertThat(result.cells().get(1).settings()).containsExactly(Map.entry("plan.Go.dv.along", "0.5 m/s"));
        assertThat(result.best().orElseThrow().scenario().fly(Engine.FAST).totalDv())
                .isLessThan(0.01);
        assertThat(folder.resolve("sweep.csv")).exists();
    }

    @Test
    void aPlannedSweepVariesTheArrival() {
        Scenario orbits = VBAR.parse(Flights.POINT_MASS).toBuilder()
                .set("chaser.state", "{relative: {position: {along: -10 km}}}")
                .build();

        List<Sweep.Cell> cells = orbits.planning(3600)
                .withProfile(Planning.Profile.OPTIMAL)
                .sweep("arrive=2 h,5 h")
                .run(folder)
                .cells();

        assertThat(cells).extracting(cell -> cell.figures().get("final_met_s")).containsExactly(7200.0, 18_000.0);
        assertThat(cells.get(1).figures().get("total_dv_mps"))
                .isLessThan(cells.get(0).figures().get("total_dv_mps"));
    }

    /** Three sigmas of a normal distribution are passed with a probability of 0.00135. */
    @Test
    void aRiskIsThatOfTheNormalTail() {
        Risk.Result result = BURN.risk("total_dv_mps>1.3").withFlights(5000).run(folder);

        assertThat(result.probability().value().orElseThrow()).isBetween(0.00135 / 2, 0.00135 * 2);
        assertThat(result.sources()).containsOnlyKeys("execution");
        assertThat(result.failing().get(0).get().totalDv()).isGreaterThan(1.3);
    }

    @Test
    void aStudyHasItsErrorBudgetAndTheOutcomesOfItsEvents() {
        Scenario missing = BURN.toBuilder()
                .set("events", "[{name: Missed, type: burn_failure, step: Go, delivers: 0 %, probability: 30 %}]")
                .set("contingencies", "[{name: Quit, when: {event: Missed}, plan: []}]")
                .build();

        StudyResult result = missing.study(90).withErrorBudget().run(folder);
        StudyResult.Outcomes missed = result.outcomes().get("Missed");

        assertThat(result.errorBudget().get("execution").costRms()).isCloseTo(0.1, within(0.025));
        assertThat(missed.happened().count())
                .isBetween(14L, 40L)
                .isEqualTo(missed.aborted().count());
        assertThat(result.violations()).isEmpty();
        Flight certain = missing.toBuilder()
                .set("events.Missed.probability", "null")
                .build()
                .fly(Engine.FAST);
        assertThat(certain.events()).containsExactly(new Flight.Incident("Missed", 10));
        assertThat(certain.contingencies()).extracting(Flight.Incident::name).containsExactly("Quit");
    }

    @Test
    void aStudyOfTheModelsFindsThatEccentricityTakesYamanakaAndAnkersen() throws IOException {
        Path file = Files.writeString(folder.resolve("grid.yaml"), """
        environment: {gravity: {degree: 0}, atmosphere: {model: none}}
        tolerance: 1 m
        grid: {separation: 100 m, eccentricity: [0, 0.1], revs: 1}
        """);

        List<ModelStudy.Case> cases = VBAR.loadModelStudy(file).run(Engine.FAST, folder);

        assertThat(cases).extracting(one -> one.values().get("eccentricity")).containsExactly(0.0, 0.1);
        assertThat(cases.get(0).errors().get("cw")).isLessThan(1);
        assertThat(cases.get(1).simplest()).contains("ya");
    }
}
