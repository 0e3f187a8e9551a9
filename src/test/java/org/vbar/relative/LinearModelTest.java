package org.vbar.relative;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.vbar.relative.Truth.relative;

import java.util.List;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.NoSolutionException;
import org.vbar.orbit.State;
import org.vbar.targeting.LinearTransfer;

/** What every model owes its callers. */
class LinearModelTest {
    private static final State STATION = Truth.orbit(6778137, 0, 51.6, 20);
    private static final double PERIOD = STATION.period();

    private static LinearModel model(ModelKind kind) {
        return kind.about(Reference.withoutDrag(STATION, 0));
    }

    private static State behind(double metres, double cross) {
        return Axes.CURVILINEAR.chaser(STATION, relative(0, -metres, cross, 0, 0, 0), 1000);
    }

    /** The closed form of the false drift is 6 pi d^2 / a, the chord's sag taken for a lower orbit. */
    @ParameterizedTest
    @EnumSource
    void coOrbitalChaserDriftsOnlyInStraightAxes(ModelKind kind) {
        State chaser = behind(40e3, 0);
        double drift = model(kind).predict(chaser, PERIOD).position().along()
                - model(kind).predict(chaser, 0).position().along();
        assertThat(drift).isCloseTo(kind == ModelKind.CW_STRAIGHT ? 4449 : 0, within(0.5));
    }

    @ParameterizedTest
    @EnumSource
    void predictionStartsAtTheChaser(ModelKind kind) {
        State chaser = Axes.CURVILINEAR.chaser(STATION, relative(-90e3, 2e7, 3e3, 5, 150, 1), 1000);
        Forecast forecast = kind.about(Reference.withoutDrag(STATION, CentralBody.EARTH.j2()))
                .forecast(chaser);
        assertThat(forecast.error(STATION, chaser).norm()).isLessThan(1e-5);
        assertThat(forecast.curvilinear(STATION).along()).isCloseTo(2e7, within(1e-5));
    }

    @ParameterizedTest
    @EnumSource
    void departureReachesANearbyAim(ModelKind kind) {
        State chaser = behind(1000, 100);
        LocalVector aim = new LocalVector(-50, -100, 10);
        State after = Truth.burn(chaser, LinearTransfer.departure(model(kind), chaser, aim, 2000));
        RelativeState arrival = Axes.CURVILINEAR.relative(Truth.fly(STATION, 0, 2000), Truth.fly(after, 0, 2000));
        assertThat(arrival.position().minus(aim).norm()).isLessThan(1);
    }

    @Test
    void j2DepartureReachesAFarAimUnderJ2() {
        State target = Truth.orbit(6778137, 0.05, 98, 20);
        State chaser = Axes.CURVILINEAR.chaser(target, relative(-10e3, -50e3, 500, 0, 17, 0), 1000);
        LocalVector burn = LinearTransfer.departure(
                ModelKind.J2.about(Reference.withoutDrag(target, CentralBody.EARTH.j2())),
                chaser,
                LocalVector.ZERO,
                4000);
        State arrived = Truth.fly(Truth.burn(chaser, burn), CentralBody.EARTH.j2(), 4000);
        assertThat(arrived.position()
                        .distance(
                                Truth.fly(target, CentralBody.EARTH.j2(), 4000).position()))
                .isLessThan(5);
    }

    @Test
    void j2DepartureIsFoundForABurnOfKilometresASecond() {
        State target = Truth.orbit(7280e3, 0.72, 51.6, 30);
        State chaser = Axes.CURVILINEAR.chaser(target, relative(0, -3000e3, 0, 0, 0, 0), 1000);
        LocalVector burn = LinearTransfer.departure(
                ModelKind.J2.about(Reference.withoutDrag(target, 0)), chaser, LocalVector.ZERO, 32_400);
        State arrived = Truth.fly(Truth.burn(chaser, burn), 0, 32_400);
        assertThat(arrived.position().distance(Truth.fly(target, 0, 32_400).position()))
                .isLessThan(0.1);
    }

    @ParameterizedTest
    @EnumSource
    void halfOrbitIsSingularOnlyWithACrossOffset(ModelKind kind) {
        assertThat(LinearTransfer.departure(model(kind), behind(1000, 0), LocalVector.ZERO, PERIOD / 2)
                        .radial())
                .isCloseTo(-0.28284, within(1e-3));
        assertThatThrownBy(() -> LinearTransfer.departure(model(kind), behind(1000, 100), LocalVector.ZERO, PERIOD / 2))
                .isInstanceOf(NoSolutionException.class)
                .hasMessageContaining("100 m out of plane");
    }

    /** On an ellipse the plane cannot be changed 180 degrees of true anomaly on, which is not half a period. */
    @Test
    void ellipticSingularTimeFollowsTheTrueAnomaly() {
        double e = 0.3;
        State target = Truth.orbit(6778137, e, 30, -90);
        State chaser = Axes.CURVILINEAR.chaser(target, relative(0, -1000, 100, 0, 0, 0), 1000);
        LinearModel ya = ModelKind.YA.about(Reference.withoutDrag(target, 0));
        double throughPerigee = 2 * (Math.acos(e) - e * Math.sqrt(1 - e * e)) / target.meanMotion();
        assertThatThrownBy(() -> LinearTransfer.departure(ya, chaser, LocalVector.ZERO, throughPerigee))
                .hasMessageContaining("out of plane");
        assertThat(LinearTransfer.departure(ya, chaser, LocalVector.ZERO, target.period() / 2)
                        .norm())
                .isLessThan(2);
    }

    @ParameterizedTest
    @EnumSource
    void thrustIsPredictedAsItIsFlown(ModelKind kind) {
        LocalVector push = new LocalVector(1e-5, -2e-5, 1e-5);
        State chaser = behind(200, 0);
        Forecast forecast = model(kind).forecast(chaser, List.of(new Push.Arc(0, 9000, seconds -> push)));
        for (double seconds : new double[] {9000, 100, 6000}) {
            State flown = Truth.fly(chaser, 0, state -> state.frame().toInertial(push), seconds);
            assertThat(forecast.error(Truth.fly(STATION, 0, seconds), flown).norm())
                    .isLessThan(0.5);
        }
    }

    @Test
    void yaFollowsThrustOnAnEllipse() {
        State target = Truth.orbit(6778137, 0.4, 30, 250);
        LocalVector push = new LocalVector(1e-6, -2e-6, 1e-6);
        Forecast forecast = ModelKind.YA
                .about(Reference.withoutDrag(target, 0))
                .forecast(target, List.of(new Push.Arc(0, 20_000, seconds -> push)));
        State flown = Truth.fly(target, 0, state -> state.frame().toInertial(push), 15_000);
        State targetThen = Truth.fly(target, 0, 15_000);
        assertThat(forecast.error(targetThen, flown).norm())
                .isLessThan(1e-3 * flown.position().distance(targetThen.position()));
    }

    @ParameterizedTest
    @EnumSource
    void shortBurnsAndImpulsesWithinALegAreNotSteppedOver(ModelKind kind) {
        LocalVector push = new LocalVector(0.01, -0.02, 0.01);
        LocalVector kick = new LocalVector(0, 0.1, -0.1);
        State chaser = behind(200, 0);
        Forecast forecast =
                model(kind).forecast(chaser, List.of(new Push.Arc(100, 105, t -> push), new Push.Kick(1000, kick)));
        State cutoff =
                Truth.fly(Truth.fly(chaser, 0, 100), 0, state -> state.frame().toInertial(push), 5);
        State flown = Truth.fly(Truth.burn(Truth.fly(cutoff, 0, 895), kick), 0, 2000);
        assertThat(forecast.error(Truth.fly(STATION, 0, 3000), flown).norm()).isLessThan(0.5);
    }

    @ParameterizedTest
    @EnumSource
    void escapingTargetIsRefused(ModelKind kind) {
        State escaping = STATION.withVelocity(STATION.velocity().scalarMultiply(1.5));
        assertThatThrownBy(() -> kind.about(Reference.withoutDrag(escaping, 0)))
                .isInstanceOf(NoSolutionException.class);
    }

    @Property(seed = "5", tries = 400, edgeCases = EdgeCasesMode.NONE)
    void anyTwoOrbitsGiveAFiniteErrorOrARefusal(
            @ForAll ModelKind kind,
            @ForAll @DoubleRange(min = 0, max = 0.99) double targetE,
            @ForAll @DoubleRange(min = 0, max = 1.5) double chaserE,
            @ForAll @DoubleRange(min = 0, max = 180) double targetInclination,
            @ForAll @DoubleRange(min = 0, max = 180) double chaserInclination,
            @ForAll @DoubleRange(min = 0, max = 360) double anomaly) {
        State target = Truth.orbit(6778137, targetE, targetInclination, anomaly);
        State chaser = Truth.orbit(6600e3, chaserE, chaserInclination, 10);
        try {
            LinearModel model = kind.about(Reference.withoutDrag(target, CentralBody.EARTH.j2()));
            assertThat(model.predict(chaser, 86400).position().norm()).isFinite();
            assertThat(LinearTransfer.departure(model, chaser, LocalVector.ZERO, 2000)
                            .norm())
                    .isFinite();
        } catch (NoSolutionException refusal) {
            assertThat(refusal).hasMessageFindingMatch("does not apply|no transfer exists|finds no burn");
        }
    }
}
