package org.vbar.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vbar.environment.Environment;
import org.vbar.environment.Surfaces;
import org.vbar.orbit.NoSolutionException;
import org.vbar.orbit.State;
import org.vbar.propagation.TrajectoryEndException.Reason;
import org.vbar.simulation.PropagatorKind;

/** What every trajectory promises, on both engines. */
class TrajectoryTest {
    private static final double DAY = 86400;
    private static final TestFlight FLIGHT = TestFlight.ORBITER;

    private static TrajectoryEndException endOf(Trajectory trajectory, double time) {
        return catchThrowableOfType(TrajectoryEndException.class, () -> trajectory.at(time));
    }

    @ParameterizedTest
    @EnumSource
    void answersDependOnNeitherOrderNorThread(PropagatorKind kind) {
        double[] times = {-9000, -30, 0, 1, 777, 12000, 31000};
        Trajectory inOrder = TestFlight.propagator(kind, FLIGHT.environment).coast(FLIGHT.start, FLIGHT.surfaces);
        List<State> expected = new ArrayList<>();
        for (double time : times) {
            expected.add(inOrder.at(time));
        }
        assertThat(expected.get(2)).isSameAs(FLIGHT.start);
        Propagator shared = TestFlight.propagator(kind, FLIGHT.environment);
        IntStream.range(0, 3).parallel().forEach(shift -> {
            Trajectory shuffled = shared.coast(FLIGHT.start, FLIGHT.surfaces);
            for (int i = 0; i < times.length; i++) {
                int pick = (3 * i + 2 * shift + 6) % times.length;
                assertThat(shuffled.at(times[pick])).isEqualTo(expected.get(pick));
            }
        });
    }

    @ParameterizedTest
    @EnumSource
    void earlyPartOfALongArcIsRebuiltToTheBit(PropagatorKind kind) {
        Trajectory coast = TestFlight.propagator(kind, Environment.POINT_MASS).coast(FLIGHT.start, Surfaces.POINT);
        State early = coast.at(DAY / 2);
        coast.at(kind == PropagatorKind.FAST ? 450 * DAY : 14 * DAY);
        assertThat(coast.at(DAY / 2)).isEqualTo(early);
    }

    @ParameterizedTest
    @EnumSource
    void coastingBackRetracesThePathAcrossMidnight(PropagatorKind kind) {
        Propagator propagator = TestFlight.propagator(kind, FLIGHT.environment);
        State end = propagator.coast(FLIGHT.start, FLIGHT.surfaces).at(36000);
        assertThat(propagator.coast(end, FLIGHT.surfaces).at(0).position().distance(FLIGHT.start.position()))
                .isLessThan(kind == PropagatorKind.FAST ? 5 : 0.01);
    }

    @ParameterizedTest
    @EnumSource
    void endIsASmoothFunctionOfTheStart(PropagatorKind kind) {
        Propagator propagator = TestFlight.propagator(kind, FLIGHT.environment);
        Vector3D[] ends = new Vector3D[4];
        for (int i = 0; i < ends.length; i++) {
            ends[i] = propagator
                    .coast(FLIGHT.nudged(i * 1e-3), FLIGHT.surfaces)
                    .at(2 * DAY)
                    .position();
        }
        assertThat(new Vector3D(-1, ends[0], 3, ends[1], -3, ends[2], 1, ends[3]).getNorm())
                .as("the third difference, which is noise alone")
                .isLessThan(0.02);
    }

    @ParameterizedTest
    @EnumSource
    void launchCutoffClimbsAwayAndEndsAt80KmBothWays(PropagatorKind kind) {
        State cutoff = TestFlight.orbit(56, 229, 51.6, 58);
        assertThat(cutoff.altitude()).isCloseTo(96e3, within(1e3));
        Trajectory coast = TestFlight.propagator(kind, FLIGHT.environment).coast(cutoff, FLIGHT.surfaces);
        for (int direction : new int[] {1, -1}) {
            TrajectoryEndException end = endOf(coast, direction * DAY);
            assertThat(end.reason()).isEqualTo(Reason.REENTRY);
            assertThat(coast.at(end.time()).altitude()).isCloseTo(80e3, within(0.01));
            assertThat(endOf(coast, end.time() + direction * 1e-3)).isNotNull();
        }
        assertThat(coast.at(1800).altitude()).isGreaterThan(200e3);
    }

    @ParameterizedTest
    @EnumSource
    void dipOfOneMetreIsAReentryAndAMissIsNot(PropagatorKind kind) {
        Propagator propagator = TestFlight.propagator(kind, Environment.POINT_MASS);
        for (double apogee : new double[] {90, 400, 36000}) {
            State dips = TestFlight.orbit(79.999, apogee, 30, 180);
            assertThat(endOf(propagator.coast(dips, Surfaces.POINT), dips.period())
                            .time())
                    .isBetween(dips.period() / 2 - 20, dips.period() / 2);
            State clears = TestFlight.orbit(80.001, apogee, 30, 180);
            assertThat(endOf(propagator.coast(clears, Surfaces.POINT), clears.period()))
                    .isNull();
        }
    }

    @ParameterizedTest
    @EnumSource
    void plungesAndFeathersEndAsReentries(PropagatorKind kind) {
        Propagator propagator = TestFlight.propagator(kind, Environment.DEFAULT);
        State high = TestFlight.orbit(200, 200, 30, 0);
        State diving = high.withVelocity(high.position().normalize().scalarMultiply(-11e3));
        for (State start : List.of(high.withVelocity(Vector3D.ZERO), diving, high)) {
            Trajectory coast = propagator.coast(start, new Surfaces(20 * start.mass(), 0));
            assertThat(coast.at(endOf(coast, DAY).time()).altitude()).isCloseTo(80e3, within(0.01));
        }
    }

    @ParameterizedTest
    @EnumSource
    void thrustEndsWhenTheMassIsGone(PropagatorKind kind) {
        Thrust thrust = new Thrust(100, 1, state -> state.velocity().normalize());
        Trajectory burn =
                TestFlight.propagator(kind, Environment.POINT_MASS).thrust(FLIGHT.start, Surfaces.POINT, thrust);
        TrajectoryEndException end = endOf(burn, 2000);
        assertThat(end.reason()).isEqualTo(Reason.NO_MASS);
        assertThat(end.time()).isCloseTo(999, within(1e-6));
        assertThat(burn.at(500).mass()).isCloseTo(500, within(1e-6));
    }

    @ParameterizedTest
    @EnumSource
    void notANumberNeverComesOut(PropagatorKind kind) {
        Propagator propagator = TestFlight.propagator(kind, Environment.DEFAULT);
        assertThatThrownBy(() -> propagator.coast(FLIGHT.start.withVelocity(Vector3D.NaN), FLIGHT.surfaces))
                .isInstanceOf(NoSolutionException.class);
        assertThatThrownBy(() -> propagator.coast(FLIGHT.start, FLIGHT.surfaces).at(Double.NaN))
                .isInstanceOf(NoSolutionException.class);
        assertThatThrownBy(() -> propagator
                        .thrust(FLIGHT.start, FLIGHT.surfaces, new Thrust(1, 0, state -> Vector3D.NaN))
                        .at(10))
                .isInstanceOf(NoSolutionException.class);
    }
}
