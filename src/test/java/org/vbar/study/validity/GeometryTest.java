package org.vbar.study.validity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.State;

class GeometryTest {
    private static final State TARGET = new Cell(
                    CentralBody.EARTH,
                    Map.of(Parameter.ECCENTRICITY, 0.2, Parameter.INCLINATION, 1.0, Parameter.ALTITUDE, 500e3))
            .target();

    @Test
    void targetHasTheCellsElements() {
        assertThat(TARGET.eccentricity()).isCloseTo(0.2, within(1e-12));
        assertThat(TARGET.semiMajorAxis() * 0.8 - CentralBody.EARTH.radius()).isCloseTo(500e3, within(1e-6));
        assertThat(Math.acos(TARGET.frame().cross().getZ())).isCloseTo(1, within(1e-12));
    }

    @Test
    void flyaroundAndTrailingKeepTheTargetsPeriod() {
        for (Geometry geometry : new Geometry[] {Geometry.FLYAROUND, Geometry.TRAILING}) {
            State chaser = geometry.chaser(TARGET, 1000);
            assertThat(chaser.position().distance(TARGET.position())).isCloseTo(1000, within(0.1));
            assertThat(chaser.period()).isCloseTo(TARGET.period(), within(1e-8));
        }
    }

    @Test
    void coellipticOrbitIsLowerByTheSeparationAtBothApsides() {
        State chaser = Geometry.COELLIPTIC.chaser(TARGET, 1000);
        for (int side : new int[] {-1, 1}) {
            assertThat(chaser.semiMajorAxis() * (1 + side * chaser.eccentricity()))
                    .isCloseTo(TARGET.semiMajorAxis() * (1 + side * 0.2) - 1000, within(1e-6));
        }
    }
}
