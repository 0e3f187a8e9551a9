package org.vbar.relative;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.vbar.relative.Truth.relative;

import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;

class YamanakaAnkersenTest {
    private static final double PERIGEE = CentralBody.EARTH.radius() + 500e3;

    private static LinearModel model(ModelKind kind, State target) {
        return kind.about(Reference.withoutDrag(target, 0));
    }

    @Test
    void equalsCwOnACircle() {
        State target = Truth.orbit(PERIGEE, 0, 51.6, 45);
        RealMatrix cw = model(ModelKind.CW, target).transition(9000);
        RealMatrix ya = model(ModelKind.YA, target).transition(9000);
        for (int row = 0; row < 6; row++) {
            assertThat(ya.getRow(row)).containsExactly(cw.getRow(row), within(1e-9));
        }
    }

    /** The Tschauner-Hempel equations in time, integrated together with the target's radius. */
    @ParameterizedTest
    @ValueSource(doubles = {0.001, 0.1, 0.5, 0.8})
    void equalsIntegrationOfTheLinearizedEllipticEquations(double e) {
        State target = Truth.orbit(PERIGEE, e, 30, 110);
        double h = target.momentum().getNorm();
        double seconds = 2.3 * target.period();
        RealMatrix transition = model(ModelKind.YA, target).transition(seconds);
        for (int column = 0; column < 6; column++) {
            double[] start = {0, 0, 0, 0, 0, 0, target.radius(), target.radialRate()};
            start[column] = 1;
            double[] end = Truth.integrate(start, seconds, (t, y) -> {
                double r = y[6];
                double w = h / (r * r);
                double dw = -2 * w * y[7] / r;
                double g = CentralBody.EARTH.mu() / (r * r * r);
                return new double[] {
                    y[3],
                    y[4],
                    y[5],
                    (w * w + 2 * g) * y[0] + dw * y[1] + 2 * w * y[4],
                    (w * w - g) * y[1] - dw * y[0] - 2 * w * y[3],
                    -g * y[2],
                    y[7],
                    (w * w - g) * r
                };
            });
            RelativeState expected = Six.state(end);
            RelativeState actual = Six.state(transition.getColumn(column));
            assertThat(actual.position().minus(expected.position()).norm())
                    .isLessThan(1e-6 * expected.position().norm());
            assertThat(actual.velocity().minus(expected.velocity()).norm())
                    .isLessThan(1e-6 * expected.velocity().norm());
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.1, 0.7})
    void errorFallsFourfoldWhenTheSeparationIsHalved(double e) {
        State target = Truth.orbit(PERIGEE, e, 30, 45);
        assertThat(error(target, 1) / error(target, 0.5)).isCloseTo(4, within(0.05));
    }

    private static double error(State target, double scale) {
        double[] start = Six.plus(new double[6], scale, new double[] {-100, 1000, -100, -0.1, 0.2, -0.1});
        State chaser = Axes.CURVILINEAR.chaser(target, Six.state(start), 1000);
        double seconds = 1.3 * target.period();
        return model(ModelKind.YA, target)
                .forecast(chaser)
                .error(Truth.fly(target, 0, seconds), Truth.fly(chaser, 0, seconds))
                .norm();
    }

    /** The two cases of Yamanaka and Ankersen (2002), with the nonlinear two-body end point in straight axes. */
    @ParameterizedTest
    @CsvSource({"0.1, -208.421, -2896.790, -9.961", "0.7, -3419.279, -10184.255, -9.882"})
    void papersCasesEndNearTheNonlinearTruth(double e, double radial, double along, double cross) {
        State target = Truth.orbit(PERIGEE, e, 30, 45);
        State chaser = Axes.STRAIGHT.chaser(target, relative(-10, 100, -10, -0.1, 0.1, -0.1), 1000);
        double seconds = 2 * target.period();
        LocalVector expected = new LocalVector(radial, along, cross);
        State targetThen = Truth.fly(target, 0, seconds);
        LocalVector flown = Axes.STRAIGHT
                .relative(targetThen, Truth.fly(chaser, 0, seconds))
                .position();
        assertThat(flown.minus(expected).norm()).isLessThan(0.002);

        RelativeState predicted = model(ModelKind.YA, target).predict(chaser, seconds);
        LocalVector straight = Axes.STRAIGHT
                .relative(targetThen, Axes.CURVILINEAR.chaser(targetThen, predicted, 1000))
                .position();
        // What a linear model leaves out is of the order of the separation squared over the radius.
        assertThat(straight.minus(expected).norm()).isLessThan(expected.dot(expected) / PERIGEE);
    }
}
