package org.vbar.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vbar.navigation.Navigator;
import org.vbar.orbit.LocalVector;
import org.vbar.plan.Cause;
import org.vbar.relative.Axes;
import org.vbar.relative.RelativeState;
import org.vbar.targeting.Guidance;

/** Expected values follow from the geometry: a chaser that misplaces itself by an offset misses the port by as much. */
class DockingTest {
    private static final String START = "{position: {along: 30 m, radial: 1 m}}";
    private static final String DOCK = "type: dock, aim: {position: {along: 10 m}}";
    private static final String BERTH =
            "type: dock, aim: {position: {radial: -10 m}}, box: {size: {radial: 1 m, along: 1 m, cross: 1 m}";

    private static FlightLog flyBelieving(LocalVector offset, String start, String step) {
        Mission mission = Mission.of(ProximityTest.scenario(start, step), PropagatorKind.FAST);
        World world = NominalWorld.nominal(mission.scenario(), mission.propagator());
        Navigator biased = (burn, chaser, target) -> {
            RelativeState truth = Axes.CURVILINEAR.relative(target, chaser);
            RelativeState believed = new RelativeState(truth.position().plus(offset), truth.velocity());
            return new Navigator.Estimate(Axes.CURVILINEAR.chaser(target, believed, chaser.mass()), target);
        };
        return mission.fly(world.withNavigator(biased), new Guidance());
    }

    private static Cause cause(FlightLog log) {
        return log.failure().orElseThrow().cause();
    }

    @ParameterizedTest
    @CsvSource({
        "FAST, pulses, impulsive",
        "FAST, continuous, impulsive",
        "FAST, pulses, finite",
        "FAST, continuous, finite",
        "OREKIT, pulses, finite"
    })
    void theMissionEndsAtContact(PropagatorKind propagator, String control, String burns) {
        FlightLog log = ProximityTest.fly(propagator, START, DOCK + ", control: " + control, "burns=" + burns);
        RelativeState contact = log.relative(log.end());
        assertThat(contact.position().along()).isCloseTo(10, within(1e-6));
        assertThat(contact.position().radial()).isCloseTo(0, within(0.01));
        assertThat(contact.velocity().along()).isCloseTo(-0.05, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource({"1.2", "-1.2"})
    void contactIsWhereTheTrueVehiclesTouch(double error) {
        FlightLog log = flyBelieving(new LocalVector(0, error, 0), START, DOCK);
        assertThat(log.failure()).isEmpty();
        assertThat(log.relative(log.end()).position().along()).isCloseTo(10, within(1e-6));
    }

    @Test
    void eachLimitFailsUnderItsOwnCause() {
        FlightLog off = flyBelieving(new LocalVector(0, 0, 0.15), START, DOCK);
        assertThat(cause(off)).isEqualTo(Cause.LATERAL_OFFSET);
        assertThat(off.failure().orElseThrow().message()).contains("0.15 m off the axis");
        assertThat(cause(flyBelieving(new LocalVector(0, -3, 0), START, DOCK))).isEqualTo(Cause.NO_CONTACT);
        assertThat(cause(flyBelieving(LocalVector.ZERO, START, DOCK + ", speed: 0.11 m/s")))
                .isEqualTo(Cause.CLOSING_SPEED);
        assertThat(cause(flyBelieving(LocalVector.ZERO, START, DOCK + ", limits: {min_closing_speed: 0.06 m/s}")))
                .isEqualTo(Cause.CLOSING_SPEED);
        // A scallop between two pulses arrives sideways at n v t, here 0.57 mm/s.
        assertThat(cause(flyBelieving(LocalVector.ZERO, START, DOCK + ", limits: {lateral_speed: 0.0005 m/s}")))
                .isEqualTo(Cause.LATERAL_SPEED);
    }

    @Test
    void aPortThatFacesAwayIsRefused() {
        assertThat(flyBelieving(LocalVector.ZERO, START, DOCK + ", from: behind")
                        .failure()
                        .orElseThrow()
                        .message())
                .contains("20 m behind its face");
    }

    /** At rest 10 m below, the chaser sinks by 3 n^2 d t^2 / 2: half a metre in 161 s. */
    @Test
    void theBoxHoldsForAsLongAsTheTideAllows() {
        String start = "{position: {radial: -30 m}}";
        assertThat(flyBelieving(LocalVector.ZERO, start, BERTH + ", dwell: 155 s}")
                        .failure())
                .isEmpty();
        assertThat(cause(flyBelieving(LocalVector.ZERO, start, BERTH + ", dwell: 168 s}")))
                .isEqualTo(Cause.CAPTURE_BOX);
        assertThat(cause(flyBelieving(LocalVector.ZERO, start, BERTH + ", speed: 0.002 m/s}")))
                .isEqualTo(Cause.CAPTURE_SPEED);
    }
}
