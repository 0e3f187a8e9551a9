package org.vbar.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.frames.Frame;
import org.vbar.environment.Almanac;
import org.vbar.orbit.CentralBody;
import org.vbar.propagation.Trajectory;
import org.vbar.propagation.TrajectoryEndException;
import org.vbar.propagation.TrajectoryEndException.Reason;

/** Expected values are the closed forms of Vallado, Fundamentals of Astrodynamics and Applications, chapter 6. */
class WindowsTest {
    @ParameterizedTest
    @CsvSource({"28.6, 51.6", "-39.3, 45", "34.6, 97.8", "-39.3, 97.8", "0, 90", "5.2, 150"})
    void bothPassesPutThePadInThePlaneAtTheTextbookAzimuth(double latitude, double inclination) {
        Pad pad = Pad.of(latitude, inclination, 0);
        Frame earth = Almanac.builtIn().context().getFrames().getGTOD(false);
        Vector3D site = new OneAxisEllipsoid(CentralBody.EARTH.radius(), CentralBody.EARTH.flattening(), earth)
                .transform(new GeodeticPoint(Math.toRadians(latitude), Math.toRadians(10), 0));
        double north = Math.asin(Math.cos(Math.toRadians(inclination)) / Math.cos(Pad.geocentric(latitude)));

        List<AscentGeometry> courses =
                pad.days(1, 0).stream().map(Opportunity::geometry).toList();

        assertThat(courses)
                .extracting(AscentGeometry::pass)
                .containsExactlyInAnyOrder(LaunchPass.NORTH, LaunchPass.SOUTH);
        for (AscentGeometry geometry : courses) {
            Vector3D place = earth.getStaticTransformTo(
                            Almanac.builtIn().eme2000(), pad.scenario().dateOf(geometry.liftoff() + 360))
                    .transformPosition(site);
            assertThat(place.dotProduct(pad.target().at(0).frame().cross())).isCloseTo(0, within(20.0));
            double azimuth = geometry.pass() == LaunchPass.NORTH ? north : Math.PI - north;
            assertThat(Math.IEEEremainder(geometry.azimuth() - azimuth, 2 * Math.PI))
                    .isCloseTo(0, within(1e-5));
            double speed = Math.sqrt(3.986004415e14 / 6578137);
            double east = speed * Math.sin(azimuth) - Pad.ROTATION * Math.hypot(site.getX(), site.getY());
            assertThat(Math.IEEEremainder(
                            geometry.groundAzimuth() - Math.atan2(east, speed * Math.cos(azimuth)), 2 * Math.PI))
                    .isCloseTo(0, within(1e-5));
        }
    }

    @Test
    void theWindowIsAsLongAsTheEarthTakesToTurnThroughTheBudget() {
        Opportunity first = Pad.of(28.6, 51.6, 0, "chaser.launch.ascent.steering=0 m/s")
                .days(1, 50)
                .get(0);
        double across =
                Math.sqrt(Math.pow(Math.cos(Pad.geocentric(28.6)), 2) - Math.pow(Math.cos(Math.toRadians(51.6)), 2));

        assertThat(first.window().length())
                .isCloseTo(2 * 50 / (Pad.SPEED * Pad.ROTATION * across), withinPercentage(0.1));
        assertThat(first.steeringWindow().length()).isLessThan(0.05);
    }

    @ParameterizedTest
    @CsvSource({"45.9, 28.5", "-39.3, 20", "62.9, 150"})
    void aPlaneOutOfReachGetsOneClosestPassADayAndItsDogleg(double latitude, double inclination) {
        double dogleg = Math.abs(Pad.geocentric(latitude)) - Math.toRadians(Math.min(inclination, 180 - inclination));

        assertThat(Pad.of(latitude, inclination, 0).days(2, 10)).hasSize(2).allSatisfy(pass -> {
            assertThat(pass.dogleg()).isTrue();
            assertThat(Math.toDegrees(pass.geometry().azimuth())).isCloseTo(inclination < 90 ? 90 : 270, within(0.01));
            assertThat(pass.geometry().unsteeredPlaneChange())
                    .isCloseTo(2 * Pad.SPEED * Math.sin(dogleg / 2), within(0.1));
            assertThat(pass.window().length()).isBetween(600.0, 7200.0);
        });
    }

    @Test
    void anEquatorialTargetCanBeReachedAllDay() {
        assertThat(Pad.of(5.2, 0, 2).days(2, 10)).hasSize(2).allSatisfy(pass -> {
            assertThat(Math.abs(pass.geometry().offset())).isCloseTo(Pad.geocentric(5.2), within(1e-5));
            assertThat(pass.window().length()).isGreaterThan(86_000);
        });
    }

    @Test
    void aSunSynchronousTargetIsLaunchedToAtTheSameHourEachDay() {
        List<Double> liftoffs = Pad.of(34.6, 97.03, 2).days(4, 0).stream()
                .map(Opportunity::geometry)
                .filter(geometry -> geometry.pass() == LaunchPass.SOUTH)
                .map(AscentGeometry::liftoff)
                .toList();

        // A fixed plane would come 708 s sooner; the phase to gain moves a liftoff by up to 36 s.
        assertThat(liftoffs.get(3) - liftoffs.get(0)).isCloseTo(3 * 86_400, within(45.0));
    }

    @Test
    void theEarliestArrivalGrowsWithThePhaseAtTheRateOfCatchingUp() {
        List<Opportunity> passes = Pad.of(28.6, 51.6, 0).days(2, 0).stream()
                .filter(pass -> pass.geometry().phase() > 0.3)
                .toList();
        double rate = Math.sqrt(3.986004415e14) * (Math.pow(6578137, -1.5) - Math.pow(6778137, -1.5));

        assertThat(passes).isNotEmpty().allSatisfy(pass -> {
            double drift = pass.geometry().phase() / rate;
            // The ascent, a revolution of terminal phase, and a quarter lost to the transfer's slower gain.
            assertThat(pass.best().arrival().orElseThrow() - pass.geometry().liftoff() - drift)
                    .isCloseTo(540 + 1.25 * 5554, within(120.0));
        });
    }

    /** The target's place is stepped so that the phase angle passes zero all over the window. */
    @ParameterizedTest
    @CsvSource({"28.6, 51.6, 25", "28.6, 51.6, 0", "28.5, 28.9, 25", "34.6, 97.8, 25"})
    void aFlightFindsEveryLiftoffOfAWindowWithinTheBudget(double latitude, double inclination, int steering) {
        String ascent = "chaser.launch.ascent.steering=" + steering + " m/s";
        double phase = Math.toDegrees(Pad.of(latitude, inclination, 2, ascent)
                .days(1, 10)
                .get(0)
                .geometry()
                .phase());
        for (double ahead : List.of(-8.0, 1.0)) {
            Pad pad = Pad.of(
                    latitude,
                    inclination,
                    2,
                    ascent,
                    "target.state.keplerian.true_anomaly=" + (ahead - phase) + " deg");
            Opportunity found = pad.days(1, 10).get(0);
            for (int i = 0; i <= 20; i++) {
                AscentGeometry flown = pad.launch()
                        .withLaps(found.geometry().laps())
                        .geometry(
                                pad.propagator(),
                                pad.target(),
                                found.window().opens() + found.window().length() * i / 20);
                assertThat(flown.planeChange()).isLessThan(10.01);
            }
        }
    }

    /** From a circle 200 km up, a Hohmann transfer to 400 km takes 2716.6 s and gains 3.96 deg. */
    @Test
    void theQuickestArrivalIsAHohmannTransferFromTheCutoff() {
        Pad pad = Pad.of(0, 0, 0);
        double transfer = Math.PI * Math.sqrt(Math.pow(6678137, 3) / 3.986004415e14);
        assertThat(pad.arriving(540 + transfer - 1)).isEmpty();
        // The target laps an equatorial pad 14.55 times a day.
        assertThat(pad.arriving(540 + transfer + 10)).hasSizeBetween(14, 15).allSatisfy(window -> {
            assertThat(window.geometry().phase())
                    .isCloseTo(Math.PI * (1 - Math.pow(6678137 / 6778137.0, 1.5)), within(1e-4));
            assertThat(window.window().length()).isBetween(0.05, 1.0);
        });
    }

    @Test
    void withTimeEnoughTheWindowsAreThePlanes() {
        Pad pad = Pad.of(-39.3, 97.8, 2);
        List<Opportunity> plane = pad.days(1, 10);
        List<Opportunity> both = pad.arriving(30 * 86_400);
        assertThat(both).hasSameSizeAs(plane);
        for (int i = 0; i < plane.size(); i++) {
            assertThat(both.get(i).best().time()).isEqualTo(plane.get(i).best().time());
            assertThat(both.get(i).window().length())
                    .isCloseTo(plane.get(i).window().length(), within(0.05));
            assertThat(both.get(i).steeringWindow().length())
                    .isCloseTo(plane.get(i).steeringWindow().length(), within(0.05));
        }
    }

    @Test
    void aGeostationaryTargetThatIsNeverInReachGivesNoWindow() {
        Pad pad = Pad.of(0, 0, 0, "target.state.keplerian.a=42164.17 km");
        assertThat(pad.arriving(5 * 3600)).isEmpty();
        assertThat(pad.arriving(2 * 86_400))
                .singleElement()
                .satisfies(window -> assertThat(window.window().length()).isEqualTo(86_400));
    }

    @ParameterizedTest
    @CsvSource({"30000, 900000", "-900000, 100000", "50000, 150000"})
    void aTargetKnownForPartOfTheTimeKeepsThePassesWithinIt(double first, double last) {
        Pad pad = Pad.of(28.6, 51.6, 2);
        Trajectory part = time -> {
            if (time < first || time > last) {
                throw new TrajectoryEndException(Reason.END_OF_DATA, time < first ? first : last, "no data");
            }
            return pad.target().at(time);
        };

        Windows.Found found = new Windows(pad.launch(), pad.propagator(), part, 10, 200e3).between(0, 3 * 86_400);

        assertThat(found.gap()).isPresent();
        assertThat(found.opportunities().stream()
                        .map(each -> Math.round(each.geometry().liftoff() / 60)))
                .containsExactlyElementsOf(pad.days(3, 10).stream()
                        .map(each -> each.geometry().liftoff())
                        .filter(time -> time > first && time < last - 6100)
                        .map(time -> Math.round(time / 60))
                        .toList());
    }

    @Property(tries = 40, seed = "120")
    void noPassIsSkippedOrGivenTwice(
            @ForAll @IntRange(min = -70, max = 70) int latitude,
            @ForAll @IntRange(min = 1, max = 179) int inclination,
            @ForAll @IntRange(max = 359) int node) {
        Pad pad = Pad.of(latitude, inclination, 2, "target.state.keplerian.raan=" + node + " deg");
        List<Opportunity> found = pad.days(2, 10);
        boolean reachable = Math.abs(latitude) < Math.min(inclination, 180 - inclination);

        for (LaunchPass pass : reachable ? List.of(LaunchPass.NORTH, LaunchPass.SOUTH) : List.of(LaunchPass.NORTH)) {
            double last = Double.NaN;
            for (Opportunity each : found) {
                AscentGeometry geometry = each.geometry();
                if (each.dogleg() || geometry.pass() == pass) {
                    assertThat(Double.isNaN(last) ? Math.max(86_400, geometry.liftoff()) : geometry.liftoff() - last)
                            .isCloseTo(86_400, within(2700.0));
                    last = geometry.liftoff();
                    AscentGeometry flown =
                            pad.launch().withLaps(geometry.laps()).geometry(pad.propagator(), pad.target(), last);
                    assertThat(flown.offset()).isCloseTo(reachable ? 0 : geometry.offset(), within(2e-6));
                }
            }
            assertThat(last).isGreaterThan(86_400 - 2700);
        }
    }
}
