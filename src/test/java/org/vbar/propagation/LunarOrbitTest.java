package org.vbar.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.orekit.time.AbsoluteDate;
import org.vbar.environment.Almanac;
import org.vbar.environment.Environment;
import org.vbar.environment.FrameName;
import org.vbar.environment.Sunlight;
import org.vbar.environment.Surfaces;
import org.vbar.orbit.Apsis;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.Conic;
import org.vbar.orbit.J2Rates;
import org.vbar.orbit.State;
import org.vbar.simulation.PropagatorKind;

class LunarOrbitTest {
    private static final CentralBody MOON = CentralBody.MOON;
    private static final Almanac ALMANAC = Almanac.builtIn();
    private static final double MU = 4.9028001224e12;

    /** The date of Meeus's example 47.a, when the Moon was 368,409.7 km from the Earth. */
    private static final AbsoluteDate EPOCH =
            new AbsoluteDate(1992, 4, 12, ALMANAC.context().getTimeScales().getTT());

    private static final Environment POINT_MASS = new Environment(MOON, 0, 0, Optional.empty(), false, false, false);
    private static final Environment EVERYTHING = new Environment(MOON, 8, 8, Optional.empty(), true, true, true);

    /** At one apsis, on the node. Altitudes are in km, and the inclination is to the Moon's equator. */
    private static State orbit(double here, double opposite, double degrees) {
        Apsis apsis = Apsis.towards(MOON, 1737.4e3 + 1000 * here, 1737.4e3 + 1000 * opposite);
        Rotation axes = ALMANAC.toEme2000(FrameName.TOD, MOON, EPOCH).getRotation();
        Vector3D forward = new Vector3D(Math.PI / 2, Math.toRadians(degrees));
        return new State(
                0,
                axes.applyTo(apsis.state().position()),
                axes.applyTo(forward.scalarMultiply(apsis.speed())),
                1000,
                MOON);
    }

    private static Trajectory coast(PropagatorKind kind, Environment environment, State start) {
        return kind.create(ALMANAC, environment, EPOCH).coast(start, new Surfaces(0, 10));
    }

    @Test
    void theFieldHasThePublishedCoefficients() {
        var field = ALMANAC.gravity(MOON, 8, 8, EPOCH);
        assertThat(field.getMu()).isCloseTo(4.9028001224453e12, within(100.0));
        assertThat(field.getAe()).isEqualTo(1738e3);
        assertThat(field.onDate(EPOCH).getNormalizedCnm(2, 0)).isCloseTo(-9.08823995e-5, within(1e-12));
        assertThat(field.onDate(EPOCH).getNormalizedCnm(2, 2)).isCloseTo(3.46731415e-5, within(1e-12));
    }

    @Test
    void aLargerFieldInADataFolderServesTheMoonAndNotTheEarth(@TempDir Path folder) throws IOException {
        StringBuilder rows = new StringBuilder(" 4.9028001224453E+12 1.738E+06 9 9\n");
        for (int n = 2; n <= 9; n++) {
            for (int m = 0; m <= n; m++) {
                rows.append(" " + n + " " + m + " 1.0E-06 0.0E+00 0.0E+00 0.0E+00\n");
            }
        }
        Files.writeString(folder.resolve("sha.grgm9"), rows);
        Almanac almanac = Almanac.load(folder);
        assertThat(almanac.gravity(MOON, 9, 9, EPOCH).onDate(EPOCH).getNormalizedCnm(9, 9))
                .isCloseTo(1e-6, within(1e-15));
        assertThat(almanac.maxGravityDegree(CentralBody.EARTH)).isEqualTo(8);
    }

    @ParameterizedTest
    @EnumSource
    void aCircleOf1838KilometresHasTheKnownPeriodAndSpeed(PropagatorKind kind) {
        State start = orbit(100.6, 100.6, 30);
        assertThat(start.speed()).isCloseTo(1633.237, within(1e-3));
        assertThat(coast(kind, POINT_MASS, start).at(7070.922).position().distance(start.position()))
                .isLessThan(1);
    }

    @ParameterizedTest
    @EnumSource
    void flatteningTurnsTheNodeAboutTheMoonsOwnPole(PropagatorKind kind) {
        State start = orbit(100.6, 100.6, 30);
        State end = coast(kind, POINT_MASS.gravityAlone(2, 0), start).at(12 * 7070.922);
        Vector3D pole = ALMANAC.rotation(MOON, EPOCH).applyInverseTo(Vector3D.PLUS_K);
        assertThat(Math.toDegrees(Conic.angle(start.momentum(), end.momentum(), pole)) * 86_400 / end.time())
                .isCloseTo(-1.0383, within(0.002));
        assertThat(Math.toDegrees(J2Rates.of(start, MOON.j2(), pole).node()) * 86_400)
                .isCloseTo(-1.0383, within(1e-4));
    }

    @ParameterizedTest
    @EnumSource
    void theEarthRaisesTheTideThatNewtonGives(PropagatorKind kind) {
        double radius = 5000e3;
        double distance = 368_409.7e3;
        Vector3D up = ALMANAC.moon(EPOCH).normalize().negate();
        State start = new State(0, up.scalarMultiply(radius), up.orthogonal().scalarMultiply(1000), 1000, MOON);
        Environment pulled = new Environment(MOON, 0, 0, Optional.empty(), false, true, false);
        Vector3D gained = coast(kind, pulled, start)
                .at(100)
                .velocity()
                .subtract(coast(kind, POINT_MASS, start).at(100).velocity());
        assertThat(gained.dotProduct(up) / 100)
                .isCloseTo(
                        3.986004415e14 * (Math.pow(distance - radius, -2) - Math.pow(distance, -2)),
                        withinPercentage(0.2));
    }

    /** At that date the Sun is within 1.5 deg of the Moon's equator. */
    @Test
    void theShadowCoversTheArcBehindTheMoon() {
        Sunlight sunlight = new Sunlight(ALMANAC, MOON, EPOCH);
        Trajectory coast = coast(PropagatorKind.FAST, POINT_MASS, orbit(100.6, 100.6, 0));
        long dark = IntStream.range(0, 7071)
                .filter(time -> sunlight.margin(coast.at(time)) < 0)
                .count();
        assertThat((double) dark).isCloseTo(7070.922 * Math.asin(1737.4 / 1838) / Math.PI, within(5.0));
    }

    @ParameterizedTest
    @CsvSource({"FAST, -200", "OREKIT, -200", "FAST, -0.01", "OREKIT, -0.01"})
    void aFallEndsOnTheSurfaceAtKeplersTime(PropagatorKind kind, double perilune) {
        double a = 1737.4e3 + 500 * (100 + perilune);
        double e = 1837.4e3 / a - 1;
        double anomaly = Math.acos((1 - 1737.4e3 / a) / e);
        double seconds = (Math.PI - anomaly + e * Math.sin(anomaly)) * Math.sqrt(a * a * a / MU);
        assertThatThrownBy(
                        () -> coast(kind, POINT_MASS, orbit(100, perilune, 80)).at(20_000))
                .isInstanceOfSatisfying(TrajectoryEndException.class, end -> {
                    assertThat(end.reason()).isEqualTo(TrajectoryEndException.Reason.IMPACT);
                    assertThat(end.time()).isCloseTo(seconds, within(0.05));
                });
    }

    /** The bounds are those that hold at the Earth. */
    @ParameterizedTest
    @CsvSource({"100, 100, 90", "17, 85, 179", "100, 5000, 57", "1500, 70000, 90", "100, -20000, 40"})
    void thePropagatorsAgree(double perilune, double apolune, double inclination) {
        State start = orbit(perilune, apolune, inclination);
        Trajectory fast = coast(PropagatorKind.FAST, EVERYTHING, start);
        Trajectory orekit = coast(PropagatorKind.OREKIT, EVERYTHING, start);
        assertThat(fast.at(1234).position().distance(orekit.at(1234).position()))
                .isLessThan(0.1);
        assertThat(fast.at(44 * 3600).position().distance(orekit.at(44 * 3600).position()))
                .isLessThan(20);
    }
}
