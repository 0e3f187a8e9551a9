package org.vbar.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.vbar.testing.Flights.PERIOD;
import static org.vbar.testing.Flights.POINT_MASS;
import static org.vbar.testing.Flights.attempt;
import static org.vbar.testing.Flights.fly;
import static org.vbar.testing.Flights.shipped;
import static org.vbar.testing.Flights.step;

import org.junit.jupiter.api.Test;
import org.vbar.flight.FlightRecord;
import org.vbar.orbit.LocalVector;
import org.vbar.plan.Cause;
import org.vbar.relative.ModelKind;

/** Expected values are from the vis-viva and rocket equations and the Clohessy-Wiltshire closed forms. */
class BurnTimingTest {
    private static final String ENGINE = "chaser.engines={main: {thrust: 10 N, isp: 300 s}}";

    @Test
    void burnAtEpochFiresOnce() {
        FlightRecord flight =
                fly(POINT_MASS, "plan=[{name: A, type: dv, at: {met: 0 s}, dv: {along: 1 m/s}}]", "end.met=1 h");

        assertThat(flight.last().chaser().semiMajorAxis() - 6778137).isCloseTo(1768.35, within(0.01));
    }

    @Test
    void burnsAtOneInstantAndAtTheEndEachFireOnceInPlanOrder() {
        FlightRecord flight = fly(POINT_MASS + """
                plan:
                  - {name: A, type: dv, at: {met: 100 s}, dv: {along: 1 m/s}}
                  - {name: B, type: dv, at: {met: 100 s}, dv: {along: 1 m/s}}
                  - {name: C, type: dv, at: {met: 200 s}, dv: {along: 1 m/s}}
                end: {met: 200 s}
                """);

        assertThat(flight.log().chaser().at(100).speed()
                        - flight.log().chaser().before(100).speed())
                .isCloseTo(2, within(1e-9));
        assertThat(flight.last().chaser().speed()
                        - flight.log().chaser().before(200).speed())
                .isCloseTo(1, within(1e-6));
        assertThat(step(flight, "B").apsides().apogee()
                        - step(flight, "A").apsides().apogee())
                .isCloseTo(2 * 1768.35, within(5.0));
        assertThat(flight.events().stream().map(event -> (event.kind() + " " + event.step()).strip()))
                .containsExactly(
                        "phase", "start", "target A", "burn A", "target B", "burn B", "target C", "burn C", "end");
    }

    @Test
    void aLeadComputesTheBurnBeforeItIsExecuted() {
        FlightRecord flight =
                fly(POINT_MASS, "plan=[{name: A, type: dv, at: {met: 10 min}, lead: 2 min, dv: {along: 1 m/s}}]");

        assertThat(flight.events().stream().filter(event -> event.step().equals("A")))
                .extracting(FlightRecord.EventRow::time)
                .containsExactly(480.0, 600.0);
    }

    @Test
    void massFallsByTheRocketEquation() {
        FlightRecord flight =
                fly(POINT_MASS, ENGINE, "plan=[{name: A, type: dv, at: {met: 0 s}, dv: {along: 100 m/s}}]");

        assertThat(step(flight, "A").mass()).isCloseTo(1000 * Math.exp(-100 / (300 * 9.80665)), within(1e-9));
    }

    @Test
    void theComponentsOfAThrustThatUsesNearlyAllTheMassAddUpToItsSize() {
        FlightRecord flight = fly(
                POINT_MASS,
                "chaser.engines={main: {thrust: 100 N, isp: 100 s}}",
                "plan=[{name: A, type: thrust, at: {met: 0 s}, steering: local, direction: {along: 1}, duration: 9700 s}]");

        assertThat(step(flight, "A").vector().along())
                .isCloseTo(-980.665 * Math.log(1 - 9700 * 100 / 980.665 / 1000), within(0.01));
    }

    @Test
    void enginesAreChosenByTheSizeOfTheBurn() {
        FlightRecord flight = fly(
                POINT_MASS + """
                plan:
                  - {name: Large, type: dv, at: {met: 0 s}, dv: {along: 3 m/s}}
                  - {name: Small, type: dv, at: {wait: 1 min}, dv: {along: 1 m/s}}
                  - {name: Named, type: dv, at: {wait: 1 min}, dv: {along: 3 m/s}, engine: rcs}
                """,
                "chaser.engines={oms: {thrust: 100 N, isp: 315 s}, rcs: {thrust: 10 N, isp: 289 s, up_to: 6 ft/s}}");

        assertThat(flight.steps()).extracting(FlightRecord.StepRow::engine).containsExactly("oms", "rcs", "rcs");
    }

    @Test
    void aFiniteBurnIsCentredOnItsTime() {
        FlightRecord flight = fly(
                POINT_MASS, ENGINE, "plan=[{name: A, type: dv, at: {met: 10 min}, finite: true, dv: {along: 2 m/s}}]");
        double exhaust = 300 * 9.80665;
        double length = 1000 * exhaust / 10 * (1 - Math.exp(-2 / exhaust));

        assertThat(step(flight, "A").begin()).isCloseTo(600 - length / 2, within(1e-6));
        assertThat(step(flight, "A").end()).isCloseTo(600 + length / 2, within(1e-6));
        // Robbins (1966): a burn held against the stars loses (n t)^2 / 24 of its size.
        assertThat(step(flight, "A").loss().orElseThrow())
                .isCloseTo(2 * Math.pow(2 * Math.PI * length / PERIOD, 2) / 24, within(1e-4));
    }

    @Test
    void aMarkMayFallWithinAFiniteBurn() {
        FlightRecord flight = fly(POINT_MASS + """
                plan:
                  - {name: Early, type: mark, at: {met: 550 s}}
                  - {name: A, type: dv, at: {met: 600 s}, finite: true, dv: {along: 2 m/s}}
                  - {name: Late, type: mark, at: {met: 650 s}}
                """, ENGINE);

        assertThat(flight.events().stream().map(FlightRecord.EventRow::kind))
                .containsSubsequence("ignition", "mark", "mark", "cutoff", "end");
        assertThat(step(flight, "Late").mass()).isLessThan(step(flight, "Early").mass());
    }

    @Test
    void overlappingBurnsAreAFailureThatNamesBoth() {
        FlightRecord flight = attempt(POINT_MASS + """
                burns: finite
                plan:
                  - {name: First, type: dv, at: {met: 600 s}, dv: {along: 2 m/s}}
                  - {name: Second, type: dv, at: {met: 750 s}, dv: {along: 2 m/s}}
                """, ENGINE);

        assertThat(flight.failure().orElseThrow().cause()).isEqualTo(Cause.OVERLAP);
        assertThat(flight.failure().orElseThrow().reason()).contains("First and Second overlap");
    }

    @Test
    void coOrbitalChaserDoesNotDriftThoughStraightCwSaysSo() {
        FlightRecord flight = fly(POINT_MASS, "chaser.state.relative.position.along=-40 km", "end={revs: 1}");

        assertThat(flight.last()
                        .relative()
                        .position()
                        .minus(new LocalVector(0, -40_000, 0))
                        .norm())
                .isLessThan(0.01);
        assertThat(flight.legs().get(0).errors().get(ModelKind.CW)).isLessThan(0.01);
        assertThat(flight.legs().get(0).errors().get(ModelKind.CW_STRAIGHT)).isCloseTo(4449, within(5.0));
    }

    @Test
    void toolboxLetGoBackwardEndsUpAhead() {
        assertThat(step(fly(shipped("lost-toolbox")), "One lap").position().along())
                .isCloseTo(1666.09, within(0.2));
    }

    @Test
    void toolboxLetGoUpwardComesBack() {
        FlightRecord flight = fly(shipped("lost-toolbox", "plan.Release.dv={radial: 0.1 m/s}"));

        assertThat(step(flight, "Half a lap").position().along()).isCloseTo(-353.55, within(0.05));
        assertThat(step(flight, "One lap").position().norm()).isLessThan(0.05);
    }

    /** Vallado, Fundamentals of Astrodynamics and Applications, example 6-14. */
    @Test
    void hubbleDriftsAndReturnsAsInVallado() {
        FlightRecord flight = fly(shipped("hubble-release"));

        assertThat(step(flight, "Return")
                        .position()
                        .minus(new LocalVector(-70.933, 20.358, -11.170))
                        .norm())
                .isLessThan(0.01);
        assertThat(flight.log()
                        .relative(600)
                        .velocity()
                        .minus(new LocalVector(0.13563, 0.07528, 0.00819))
                        .norm())
                .isLessThan(2e-5);
    }
}
