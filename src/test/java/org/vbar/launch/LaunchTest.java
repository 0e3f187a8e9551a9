package org.vbar.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.bodies.OneAxisEllipsoid;
import org.vbar.environment.Almanac;
import org.vbar.environment.Surfaces;
import org.vbar.flight.FlightRecord;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.NoSolutionException;
import org.vbar.orbit.State;
import org.vbar.propagation.Apsides;
import org.vbar.propagation.Trajectory;
import org.vbar.storage.BadInputException;
import org.vbar.testing.Flights;

/** Expected values are closed forms of spherical trigonometry, or come from flying the inserted orbit. */
class LaunchTest {
    @ParameterizedTest
    @CsvSource({"28.6, 51.6, 0", "28.6, 51.6, 1", "34.6, 97.8, 0", "-39.3, 45, 0", "5.2, 140, 0", "28.6, 51.6, -1"})
    void regressionCarriesTheInsertionPlaneOntoTheTargets(double latitude, double inclination, int laps) {
        Pad pad = Pad.of(
                latitude,
                inclination,
                2,
                "chaser.launch.laps=" + laps,
                "chaser.launch.ascent.altitude=" + (laps < 0 ? "480 km" : "320 km"));
        for (Opportunity opportunity : pad.days(1, 0)) {
            Insertion insertion = pad.insertion(opportunity.geometry().liftoff());
            Trajectory chaser = pad.propagator().coast(insertion.state(), Surfaces.POINT);
            double time = insertion.state().time();
            double left = insertion.geometry().gain();
            while (left * insertion.geometry().gain() > 0) {
                time += 600;
                LocalVector target =
                        chaser.at(time).frame().toLocal(pad.target().at(time).position());
                left += Math.IEEEremainder(Math.atan2(target.along(), target.radial()) - left, 2 * Math.PI);
            }
            double wedge = Vector3D.angle(
                    chaser.at(time).momentum(), pad.target().at(time).momentum());
            double allowed = Math.abs(insertion.geometry().nodeOffset() * Math.sin(Math.toRadians(inclination)));

            // First order in the difference of heights: 2 % here, and a wobble of the planes that is as unequal.
            assertThat(wedge * Pad.SPEED).isLessThan(0.5 + 0.02 * allowed * Pad.SPEED);
        }
    }

    @Test
    void theCutoffIsWhereAndAsFastAsTheAscentSays() {
        Pad pad = Pad.of(
                28.6,
                51.6,
                0,
                "chaser.launch.ascent={time: 500 s, arc: 15 deg, altitude: 110 km, speed: 7880 m/s, path_angle: 1 deg}");
        double liftoff = pad.days(1, 0).get(0).geometry().liftoff();
        State cutoff = pad.insertion(liftoff).state();

        assertThat(cutoff.time()).isEqualTo(liftoff + 500);
        assertThat(cutoff.altitude()).isCloseTo(110e3, within(1e-6));
        assertThat(cutoff.speed()).isCloseTo(7880, within(1e-9));
        assertThat(cutoff.radialRate()).isCloseTo(7880 * Math.sin(Math.toRadians(1)), within(1e-9));
        assertThat(Math.toDegrees(Vector3D.angle(cutoff.position(), pad.launch().pad(liftoff))))
                .isCloseTo(15, within(0.03));
        assertThat(Vector3D.angle(cutoff.momentum(), pad.target().at(0).momentum()))
                .isLessThan(1e-9);
    }

    @ParameterizedTest
    @CsvSource({"28.6, 28.9", "62.9, 97.8", "-39.3, 140"})
    void aGeodeticHeightAndAGroundRangeAreThoseOfOrekitsEllipsoid(double latitude, double inclination) {
        Pad pad = Pad.of(
                latitude, inclination, 0, "chaser.launch.ascent={geodetic_altitude: 160 km, ground_range: 900 nmi}");
        State cutoff =
                pad.insertion(pad.days(1, 0).get(0).geometry().liftoff() + 120).state();
        OneAxisEllipsoid earth = new OneAxisEllipsoid(
                6378137,
                1 / 298.257223563,
                Almanac.builtIn().context().getFrames().getGTOD(false));
        GeodeticPoint below = earth.transform(
                cutoff.position(), Almanac.builtIn().eme2000(), pad.scenario().dateOf(cutoff.time()));
        double chord = earth.transform(new GeodeticPoint(below.getLatitude(), below.getLongitude(), 0))
                .distance(earth.transform(new GeodeticPoint(Math.toRadians(latitude), Math.toRadians(10), 0)));
        assertThat(below.getAltitude()).isCloseTo(160e3, within(0.01));
        // The normal and the radius meet the ground up to 0.5 km apart.
        assertThat(2 * 6371e3 * Math.asin(chord / 2 / 6371e3)).isCloseTo(900 * 1852, within(600.0));
        assertThat(cutoff.eccentricity()).isLessThan(1e-9);
    }

    @ParameterizedTest
    @CsvSource({"28.6, 51.6, 0", "28.6, 51.6, 1", "-39.3, 97.8, 0", "5.2, 140, 1"})
    void aMeasuredPlaneTurnsTheVelocityAndLeavesThePlace(double latitude, double inclination, int pass) {
        Pad steered = Pad.of(latitude, inclination, 0, "chaser.launch.ascent.path_angle=2 deg");
        double liftoff = steered.days(1, 0).get(pass).geometry().liftoff();
        Function<String, State> with =
                key -> Pad.of(latitude, inclination, 0, "chaser.launch.ascent={path_angle: 2 deg, " + key + "}")
                        .insertion(liftoff)
                        .state();
        Vector3D pole = steered.propagator().pole(liftoff);
        State level = steered.insertion(liftoff).state();
        Vector3D east = pole.crossProduct(level.position()).normalize();
        Vector3D north = level.position().normalize().crossProduct(east);
        State headed = with.apply("heading: -70 deg");
        State inclined = with.apply("inclination: " + (inclination + 0.1) + " deg");
        assertThat(Math.toDegrees(Math.atan2(
                        headed.velocity().dotProduct(east), headed.velocity().dotProduct(north))))
                .isCloseTo(-70, within(1e-9));
        assertThat(headed.position().distance(level.position())).isLessThan(1e-6);
        assertThat(headed.radialRate()).isCloseTo(level.radialRate(), within(1e-9));
        assertThat(Math.toDegrees(Vector3D.angle(inclined.momentum(), pole)))
                .isCloseTo(inclination + 0.1, within(1e-9));
        assertThat(inclined.velocity().distance(level.velocity())).isLessThan(25);
        assertThat(with.apply("out_of_plane_speed: -7 m/s")
                        .velocity()
                        .dotProduct(steered.target().at(0).frame().cross()))
                .isCloseTo(-7, within(1e-4));
    }

    @Test
    void aMeasuredPlaneThatCannotBelongToTheLiftoffIsPointedOut() {
        double liftoff = Pad.of(28.6, 51.6, 0).days(1, 0).get(0).geometry().liftoff();
        assertThat(Pad.of(28.6, 51.6, 0, "chaser.launch.ascent.inclination=51.62 deg")
                        .insertion(liftoff)
                        .caution())
                .isEmpty();
        assertThat(Pad.of(28.6, 51.6, 0, "chaser.launch.ascent.inclination=53 deg")
                        .insertion(liftoff)
                        .caution()
                        .orElseThrow())
                .contains("measured plane");
        assertThatThrownBy(() -> Pad.of(28.6, 51.6, 0, "chaser.launch.ascent.inclination=5 deg")
                        .insertion(liftoff))
                .hasMessageContaining("no orbit inclined at 5 deg");
    }

    @Test
    void anApogeeIsMetOnTheFlattenedEarth() {
        Pad pad = Pad.of(28.6, 51.6, 2, "chaser.launch.ascent={altitude: 190 km, apogee: 260 km}");
        State cutoff = pad.insertion(pad.days(1, 0).get(0).geometry().liftoff()).state();

        assertThat(Apsides.of(pad.propagator().coast(cutoff, Surfaces.POINT), cutoff.time())
                        .apogee())
                .isCloseTo(260e3, within(1.0));
    }

    @ParameterizedTest
    @CsvSource({"120", "-120"})
    void withoutSteeringADelayLeavesTheWedgeThatTheEarthTurned(double delay) {
        Pad pad = Pad.of(28.6, 51.6, 0, "chaser.launch.ascent.steering=0 m/s");
        AscentGeometry best = pad.days(1, 0).get(0).geometry();
        Insertion late = pad.insertion(best.liftoff() + delay);
        double turned = Math.abs(Pad.ROTATION * delay * Math.cos(Pad.geocentric(28.6)) * Math.cos(best.azimuth()));

        assertThat(Vector3D.angle(late.state().momentum(), pad.target().at(0).momentum()))
                .isCloseTo(turned, withinPercentage(1));
        assertThat(late.geometry().planeChange()).isCloseTo(turned * Pad.SPEED, withinPercentage(1));
    }

    @Test
    void steeringCostsAsTheSquareOfTheDelayUntilItsReserveIsSpent() {
        Pad pad = Pad.of(28.6, 51.6, 0);
        double best = pad.days(1, 0).get(0).geometry().liftoff();
        AscentGeometry one = pad.insertion(best + 60).geometry();
        AscentGeometry two = pad.insertion(best + 120).geometry();
        AscentGeometry ten = pad.insertion(best + 600).geometry();

        assertThat(two.steeringLoss()).isCloseTo(4 * one.steeringLoss(), withinPercentage(1));
        assertThat(two.planeChange()).isZero();
        assertThat(ten.steeringLoss()).isCloseTo(25, within(1e-9));
        assertThat(ten.planeChange()).isGreaterThan(50);
    }

    @Test
    void aDelayCarriesThePhaseThroughAFullTurn() {
        Pad pad = Pad.of(28.6, 51.6, 2);
        double gain = pad.insertion(0).geometry().gain();
        double period = pad.target().at(0).period();
        AscentGeometry late = pad.launch()
                .delayed(pad.propagator(), pad.target(), pad.insertion(0).state(), period)
                .geometry();

        assertThat(late.gain()).isCloseTo(gain + 2 * Math.PI, within(0.6));
    }

    @Test
    void theFlightPaysForALateLiftoffAndWarnsOfIt() {
        Pad pad = Pad.of(28.6, 51.6, 0);
        double liftoff = pad.days(1, 0).get(0).geometry().liftoff() + 600;
        FlightRecord flight = Flights.fly(
                Pad.yaml(28.6, 51.6, 0),
                "epoch=" + pad.scenario().utcOf(liftoff),
                "plan=[{name: NPC, type: npc, at: {node: 1}}]");

        assertThat(Flights.step(flight, "NPC").dv())
                .isCloseTo(pad.insertion(liftoff).geometry().planeChange(), withinPercentage(2));
        assertThat(flight.warnings()).singleElement().asString().contains("out of plane", "vbar window");
    }

    @Test
    void theWrongPassIsRefused() {
        Pad pad = Pad.of(28.6, 51.6, 0, "chaser.launch.pass=north");
        AscentGeometry south = pad.days(1, 0).stream()
                .map(Opportunity::geometry)
                .filter(geometry -> geometry.pass() == LaunchPass.SOUTH)
                .findFirst()
                .orElseThrow();

        assertThatThrownBy(() -> pad.insertion(south.liftoff()))
                .isInstanceOf(NoSolutionException.class)
                .hasMessageContaining("runs south");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            chaser.launch.site=Baikonor                          | Baikonur
            chaser.launch.site.latitude=95 deg                   | latitude
            chaser.launch.ascent={speed: 7.8 km/s, apogee: 300 km} | cannot stand beside
            chaser.launch.ascent.apogee=150 km                   | above the altitude
            chaser.launch.ascent.speed=11.5 km/s                 | escape
            chaser.state={relative: {position: {along: 1 km}}}   | cannot stand beside
            """)
    void faultsAreNamed(String setting, String words) {
        assertThatThrownBy(() -> Pad.of(28.6, 51.6, 0, setting))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(words);
    }
}
