package org.vbar.input.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.time.AbsoluteDate;
import org.vbar.environment.Almanac;
import org.vbar.environment.Environment;
import org.vbar.environment.FrameName;
import org.vbar.input.text.Document;
import org.vbar.orbit.State;

class SphericalReaderTest {
    private static final Almanac ALMANAC = Almanac.builtIn();
    private static final AbsoluteDate EPOCH = new AbsoluteDate("1966-03-16T16:41:02.389", ALMANAC.utc());

    private static State read(String keys) {
        return Document.parse(
                        "state: {at: {met: -5501.262 s}, spherical: {" + keys + "}}", Path.of("a.yaml"), List.of())
                .read(root -> ((StateSources.Given) new StateReader(ALMANAC, EPOCH, Environment.DEFAULT).target(root))
                        .state());
    }

    private static Vector3D fixed(Vector3D inertial) {
        return ALMANAC.eme2000()
                .getStaticTransformTo(ALMANAC.frame(FrameName.ITRF), EPOCH.shiftedBy(-5501.262))
                .transformVector(inertial);
    }

    /** Agena 8 at insertion, from tables 4.3-V and 4.3-VI of MSC-G-R-66-4. */
    @Test
    void aTrackingVectorHasItsPlaceAndTheReportsInclination() {
        State agena = read(
                "latitude: 28.6 deg, longitude: -59.64 deg, altitude: 980359 ft, speed: 25366 ft/s, path_angle: 0.002 deg, heading: 95.13 deg");
        Vector3D place = new OneAxisEllipsoid(6378137, 1 / 298.257223563, ALMANAC.frame(FrameName.ITRF))
                .transform(new GeodeticPoint(Math.toRadians(28.6), Math.toRadians(-59.64), 980359 * 0.3048));
        assertThat(fixed(agena.position()).distance(place)).isLessThan(5);
        assertThat(Math.toDegrees(Vector3D.angle(fixed(agena.frame().cross()), Vector3D.PLUS_K)))
                .isCloseTo(28.86, within(0.04));
        assertThat(agena.speed()).isCloseTo(25366 * 0.3048, within(1e-9));
        assertThat(fixed(agena.velocity()).getZ()).isNegative();
    }

    @ParameterizedTest
    @CsvSource({"0, 90", "-40, -108.15", "63, 10", "90, 180", "-90, 33"})
    void withARadiusTheLatitudeIsGeocentric(double latitude, double heading) {
        State state = read(
                "latitude: %s deg, longitude: 200 deg, radius: 9000 km, speed: 7 km/s, path_angle: -5 deg, heading: %s deg"
                        .formatted(latitude, heading));
        assertThat(state.radius()).isCloseTo(9e6, within(1e-6));
        assertThat(fixed(state.position()).getZ()).isCloseTo(9e6 * Math.sin(Math.toRadians(latitude)), within(5.0));
        assertThat(state.radialRate()).isCloseTo(7000 * Math.sin(Math.toRadians(-5)), within(1e-9));
        // Clairaut's relation: the cosine of the inclination.
        assertThat(fixed(state.frame().cross()).getZ())
                .isCloseTo(Math.cos(Math.toRadians(latitude)) * Math.sin(Math.toRadians(heading)), within(1e-6));
    }

    @Test
    void aHeightGivenAsTheRadiusIsRefused() {
        assertThatThrownBy(() -> read(
                        "latitude: 0, longitude: 0, radius: 300 km, speed: 7.7 km/s, path_angle: 0, heading: 90 deg"))
                .hasMessageContaining("radius: is inside the Earth");
    }
}
