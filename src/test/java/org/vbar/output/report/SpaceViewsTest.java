package org.vbar.output.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.PointerInput;
import org.openqa.selenium.interactions.Sequence;
import org.vbar.flight.FlightRecord;
import org.vbar.orbit.CentralBody;
import org.vbar.simulation.PropagatorKind;
import org.vbar.testing.Browser;
import org.vbar.testing.Cli;
import org.vbar.testing.Flights;

@Tag("external")
class SpaceViewsTest {
    private static final String GLOBE = "#space figure:first-child ";
    private static final String NEARBY = "#space figure:last-child ";

    private static Browser browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() {
        browser = new Browser();
    }

    @AfterAll
    static void stop() {
        browser.close();
    }

    private static String attribute(String selector, String name) {
        return browser.find(selector).getDomAttribute(name);
    }

    private static void goTo(double time) {
        browser.script("Vbar.flight.goTo(arguments[0])", time);
    }

    /** In pixels from the middle of the globe's view, as a part of the body's radius there. */
    private static double offCentre(String selector) {
        return ((Number) browser.script("""
    const {e, f} = document.querySelector(arguments[0]).transform.baseVal[0].matrix;
    const body = document.querySelector('#space .body').getBBox();
    return Math.hypot(e - body.x - body.width / 2, f - body.y - body.height / 2) / (body.width / 2);
    """, GLOBE + selector)).doubleValue();
    }

    private static void swipe(String selector, PointerInput.Kind kind) {
        PointerInput pointer = new PointerInput(kind, kind.name());
        browser.driver()
                .perform(List.of(new Sequence(pointer, 0)
                        .addAction(pointer.createPointerMove(
                                Duration.ZERO, PointerInput.Origin.fromElement(browser.find(selector)), 0, 0))
                        .addAction(pointer.createPointerDown(0))
                        .addAction(pointer.createPointerMove(Duration.ZERO, PointerInput.Origin.pointer(), 40, 0))
                        .addAction(pointer.createPointerMove(Duration.ZERO, PointerInput.Origin.pointer(), 40, 20))
                        .addAction(pointer.createPointerUp(0))));
        browser.settle();
    }

    /** By mouse, finger and keys, and back again. */
    private static void turn(String view, String line) {
        browser.click(view + ".plot").find(view + ".plot").sendKeys(Keys.HOME);
        String first = attribute(view + line, "d");
        for (Runnable way : List.<Runnable>of(
                () -> swipe(view + ".plot", PointerInput.Kind.MOUSE),
                () -> swipe(view + ".plot", PointerInput.Kind.TOUCH),
                () -> browser.find(view + ".plot").sendKeys(Keys.ARROW_LEFT))) {
            way.run();
            assertThat(attribute(view + line, "d")).isNotEqualTo(first);
            browser.find(view + ".plot").sendKeys(Keys.HOME);
            assertThat(attribute(view + line, "d")).isEqualTo(first);
        }
    }

    @Test
    void bothViewsTurnAndFollowTheCursor() {
        browser.open(Reports.page(Flights.fly(Flights.shipped("cargo-berthing"), PropagatorKind.FAST), folder), 400);
        browser.click(NEARBY + ".controls [data-key='2']");
        assertThat(browser.texts(NEARBY + "[data-zone=corridor], " + NEARBY + "[data-zone=keep_out]"))
                .hasSize(2);
        assertThat(browser.texts(NEARBY + ".drift")).isNotEmpty();
        turn(GLOBE, ".land");
        turn(NEARBY, ".day");

        for (String view : List.of(GLOBE, NEARBY)) {
            browser.find("#player input").sendKeys(Keys.END);
            String atTheEnd = attribute(view + ".chaser", "transform");
            browser.find("#player input").sendKeys(Keys.PAGE_DOWN, Keys.PAGE_DOWN);
            assertThat(attribute(view + ".chaser", "transform")).isNotEqualTo(atTheEnd);
        }
        browser.assertClean();
    }

    /** On the day of the equinox the Sun is over the equator, and at 12:07 UTC over Greenwich. */
    @Test
    void aGeostationaryChaserHangsOverItsLongitudeAsTheNightPasses() {
        browser.open(
                Reports.page(
                        Reports.fly(
                                "end: {met: 1 d}\n",
                                "epoch=2026-03-20T12:07:00Z",
                                "target.state={spherical: {latitude: 0 deg, longitude: 0 deg, radius: 42164.17 km, speed: 3074.66 m/s, path_angle: 0 deg, heading: 90 deg}}"),
                        folder),
                1400);
        browser.click(GLOBE + "[data-key=chaser]");
        String middleIsDark =
                "const box = document.querySelector('#space .body').getBBox(); return document.querySelector('#space figure .dark').isPointInFill(new DOMPoint(box.x + box.width / 2, box.y + box.height / 2))";
        for (double hour : new double[] {0, 5.5, 6.5, 17.5, 18.5}) {
            goTo(hour * 3600);
            assertThat(browser.texts(GLOBE + ".remark").get(0)).matches("Chaser over 0° ., 0° .");
            assertThat(browser.script(middleIsDark))
                    .as("night after %s h", hour)
                    .isEqualTo(hour > 6 && hour < 18);
        }
        browser.assertClean();
    }

    /** The eye starts atan(0.45) out of the plane, so a chaser opposite it is r sin(24.2 deg) from the middle. */
    @Test
    void theMoonHidesAChaserBehindItButNotOneThatClearsItsLimb() {
        for (double radius : new double[] {1850e3, 6000e3}) {
            double period = 2 * Math.PI * Math.sqrt(Math.pow(radius, 3) / 4.9028001224e12);
            browser.open(
                    Reports.page(
                            Reports.fly(
                                    "end: {met: 12 h}\n",
                                    "environment={body: moon, gravity: {degree: 0}}",
                                    "target.state.keplerian.a=" + radius + " m"),
                            folder),
                    1400);
            assertThat(browser.texts(GLOBE + ".hidden, " + GLOBE + ".land")).isEmpty();
            goTo(period / 2);

            double aside = radius * Math.sin(Math.atan(0.45)) / 1737.4e3;
            assertThat(offCentre(".chaser")).isCloseTo(aside, within(0.01));
            assertThat(browser.texts(GLOBE + ".chaser.hidden")).hasSize(aside < 1 ? 1 : 0);
            assertThat(attribute(GLOBE + ".chaser-orbit", "d")
                            .chars()
                            .filter(c -> c == 'M')
                            .count())
                    .isEqualTo(aside < 1 ? 2 : 1);
            browser.assertClean();
        }
    }

    /** Between the states that the page holds, its conics must stay on the flight: an ellipse, and then a hyperbola. */
    @Test
    void theGlobeKeepsToAnEccentricFlight() {
        FlightRecord flight = Reports.fly("""
    plan:
      - {name: Up, type: dv, at: {met: 10 min}, dv: {along: 2.4 km/s}}
      - {name: Out, type: dv, at: {met: 11 h}, dv: {along: 4 km/s}}
    end: {met: 14 h}
    """, "environment.gravity.degree=2");
        browser.open(Reports.page(flight, folder), 1400);
        Rotation axes = flight.scenario()
                .almanac()
                .rotation(CentralBody.EARTH, flight.scenario().epoch());
        for (double time = 100; time < 14 * 3600; time += 2500) {
            List<?> drawn = (List<?>) browser.script("""
    const sky = Vbar.data('space'), i = d3.bisectRight(sky.time, arguments[0]) - 1;
    return Vbar.conic(sky.mu, sky.chaser[i]).after(arguments[0] - sky.time[i]);
    """, time);
            Vector3D flown = axes.applyTo(flight.log().chaser().at(time).position());
            assertThat(new Vector3D(drawn.stream()
                                    .mapToDouble(value -> ((Number) value).doubleValue())
                                    .toArray())
                            .distance(flown))
                    .isLessThan(1.1e-3 * flown.getNorm());
        }
    }

    @Test
    void aStudysCloudTurnsAndMovesWithItsSlider() {
        assertThat(Cli.run(
                                "montecarlo",
                                "src/test/resources/org/vbar/cli/dispersed.yaml",
                                "--samples",
                                20,
                                "--check",
                                0,
                                "--set",
                                "chaser.propellant=null",
                                "--out",
                                folder)
                        .status())
                .isZero();
        browser.open(folder.resolve("report.html"), 1400);
        String cloud = "#cloud figure:last-child ";
        assertThat(browser.texts(cloud + ".samples path")).hasSize(20);
        turn("#cloud figure:first-child ", ".nominal");
        turn(cloud, ".plumb");

        String atTheEnd = attribute(cloud + ".plumb", "d");
        browser.find("#cloud input").sendKeys(Keys.PAGE_DOWN, Keys.PAGE_DOWN, Keys.PAGE_DOWN);
        assertThat(attribute(cloud + ".plumb", "d")).isNotEqualTo(atTheEnd);
        browser.assertClean();
    }
}
