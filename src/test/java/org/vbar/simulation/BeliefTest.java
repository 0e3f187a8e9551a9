package org.vbar.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.atomic.AtomicInteger;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.vbar.navigation.Navigator;
import org.vbar.plan.Timetable;
import org.vbar.targeting.Guidance;
import org.vbar.testing.Flights;
import org.vbar.vehicle.Manoeuvre;

class BeliefTest {
    private static final String KICKS = "plan:\n- {name: Hold, type: hold, at: {met: 0 s}, duration: 1 d}\n";

    private static int arcsAfterPulses(int pulses, String plan) {
        Mission mission = Mission.of(Flights.scenario(Flights.POINT_MASS + plan), PropagatorKind.FAST);
        World world = NominalWorld.nominal(mission.scenario(), mission.propagator());
        BeliefTracker beliefs = new BeliefTracker(mission.model(), world.planned());
        for (int time = 1; time <= pulses; time++) {
            beliefs.update(
                    new Navigator.Estimate(
                            world.chaser().at(time), world.target().at(time)),
                    mission.scenario().plan(),
                    Timetable.startingAt(0));
            beliefs.ordered(new Manoeuvre.Impulse(time, new Vector3D(1e-3, 0, 0), 0));
        }
        return beliefs.chaser().arcCount();
    }

    @Test
    void believedArcsDoNotPileUp() {
        assertThat(arcsAfterPulses(3000, KICKS)).isLessThan(500);
    }

    @Test
    void arcsThatALaterTriggerCountsAlongAreKept() {
        assertThat(arcsAfterPulses(500, KICKS + "end: {after: start, revs: 20}"))
                .isGreaterThan(990);
    }

    /** The nominal flight and a sample differ in what they believe, and not in when they look. */
    @Test
    void aChaserThatKnowsTheTruthLooksAsOftenAsOneThatDoesNot() {
        assertThat(looks(0)).isEqualTo(looks(1)).isGreaterThan(3);
    }

    private static int looks(double error) {
        Mission mission = Mission.of(
                Flights.scenario(
                        Flights.POINT_MASS + "plan: [{name: Kick, type: dv, at: {revs: 1}, dv: {along: 1 m/s}}]"),
                PropagatorKind.FAST);
        AtomicInteger looks = new AtomicInteger();
        Navigator navigator = (burn, chaser, target) -> {
            looks.incrementAndGet();
            return new Navigator.Estimate(
                    chaser.moved(chaser.time(), chaser.position().add(error, Vector3D.PLUS_K), chaser.velocity()),
                    target);
        };
        mission.fly(
                NominalWorld.nominal(mission.scenario(), mission.propagator()).withNavigator(navigator),
                new Guidance());
        return looks.get();
    }

    @Test
    void guidanceOnAPointMassOrdersThePointMassBurnAndTheTruthMisses() {
        String intercept = Flights.POINT_MASS
                + "plan: [{name: Go, type: intercept, at: {met: 0 s}, aim: {in: 40 min}}]\nend: {met: 40 min}";
        String behind = "chaser.state.relative.position.along=-50 km";
        Mission simple = Mission.of(Flights.scenario(intercept, behind), PropagatorKind.FAST);
        Mission real =
                Mission.of(Flights.scenario(intercept, behind, "environment.gravity.degree=2"), PropagatorKind.FAST);

        FlightLog mixed = real.withOnBoard(simple.propagator()).fly();

        assertThat(mixed.totalDv()).isCloseTo(simple.fly().totalDv(), within(1e-5));
        assertThat(mixed.relative(2400).position().norm()).isGreaterThan(20);
        assertThat(real.fly().relative(2400).position().norm()).isLessThan(0.1);
    }
}
