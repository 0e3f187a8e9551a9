package org.vbar.relative;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vbar.relative.Truth.relative;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.State;

/** Against numerical integration of both vehicles under J2. */
class MeanElementModelTest {
    private static final List<RelativeState> ONE_KILOMETRE = List.of(
            relative(0, -1000, 0, 0, 0, 0),
            relative(-1000, 0, 0, 0, 1.7, 0),
            relative(0, 0, 1000, 0, 0, 0),
            relative(500, 700, -500, 0.3, -1.1, 0.5));

    private static double error(ModelKind kind, Reference reference, State chaser, double seconds) {
        return kind.about(reference)
                .forecast(chaser)
                .error(
                        Truth.fly(reference.target(), reference.j2(), reference.onTarget(), seconds),
                        Truth.fly(chaser, reference.j2(), reference.onChaser(), seconds))
                .norm();
    }

    @ParameterizedTest
    @CsvSource({"0.0005, 51.6", "0, 51.6", "0, 0", "0, 180", "0, 63.4349", "0.01, 116.5651", "0.001, 90", "0.1, 63.4349"
    })
    void tenRevolutionsEndWithinFiveMetres(double e, double inclination) {
        for (double anomaly : new double[] {0, 50, 200}) {
            State target = Truth.orbit(6778137, e, inclination, anomaly);
            Reference reference = Reference.withoutDrag(target, CentralBody.EARTH.j2());
            for (RelativeState start : ONE_KILOMETRE) {
                State chaser = Axes.CURVILINEAR.chaser(target, start, 1000);
                double error = error(ModelKind.J2, reference, chaser, 10 * target.period());
                assertThat(error).isLessThan(5);
            }
        }
    }

    @Test
    void stationOrbitIsTwentyTimesCloserThanByCw() {
        for (double anomaly = 0; anomaly < 360; anomaly += 50) {
            State target = Truth.orbit(6778137, 0.0005, 51.6, anomaly);
            Reference reference = Reference.withoutDrag(target, CentralBody.EARTH.j2());
            for (RelativeState start : ONE_KILOMETRE) {
                State chaser = Axes.CURVILINEAR.chaser(target, start, 1000);
                assertThat(20 * error(ModelKind.J2, reference, chaser, 10 * target.period()))
                        .isLessThan(error(ModelKind.CW, reference, chaser, 10 * target.period()));
            }
        }
    }

    /** An exponential atmosphere, so that at e = 0.02 nearly all the drag comes at perigee. */
    @ParameterizedTest
    @CsvSource({"0, 51.6, 0.4", "0, 51.6, 5", "0.02, 28.5, 0.7", "0.02, 98, 5", "0.6, 63.4, 2.3"})
    void differentialDragIsPredictedToAFewPercent(double e, double inclination, double orbits) {
        State target = Truth.orbit(6778137, e, inclination, 200);
        State chaser = Axes.CURVILINEAR.chaser(target, relative(0, -100, 0, 0, 0, 0), 1000);
        Reference reference = new Reference(target, CentralBody.EARTH.j2(), Vector3D.PLUS_K, air(1e-6), air(3e-6));
        double seconds = orbits * target.period();
        double ignored = ModelKind.J2
                .about(Reference.withoutDrag(target, CentralBody.EARTH.j2()))
                .forecast(chaser)
                .error(
                        Truth.fly(target, CentralBody.EARTH.j2(), air(1e-6), seconds),
                        Truth.fly(chaser, CentralBody.EARTH.j2(), air(3e-6), seconds))
                .norm();
        assertThat(error(ModelKind.J2, reference, chaser, seconds)).isLessThan(0.03 * ignored);
    }

    private static Reference.Drag air(double at400Kilometres) {
        return state -> state.velocity()
                .normalize()
                .scalarMultiply(-at400Kilometres * Math.exp((400e3 - state.altitude()) / 60e3));
    }
}
