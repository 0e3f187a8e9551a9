package org.vbar.output.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.vbar.flight.FlightRecord;
import org.vbar.simulation.PropagatorKind;
import org.vbar.testing.Browser;
import org.vbar.testing.Flights;

@Tag("external")
class RunReportBrowserTest {
    private static final String MAIN = "#motion figure:first-child ";
    private static final String OVERLAPS = """
            return [...document.querySelectorAll('#motion .plot')].flatMap(plot => {
              const labels = [...plot.querySelectorAll('.label, .bar-name')].map(e => [e.textContent, e.getBBox()]);
              return labels.flatMap(([name, a], i) => labels.slice(0, i)
                .filter(([, b]) => Math.min(a.x + a.width, b.x + b.width) > Math.max(a.x, b.x)
                  && Math.min(a.y + a.height, b.y + b.height) > Math.max(a.y, b.y) + 2)
                .map(([other]) => `${name} on ${other}`));
            }).join()
            """;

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

    @Test
    void gemini10AnswersEveryControl() {
        tryControls(Flights.fly(Flights.shipped("gemini-10"), PropagatorKind.FAST));
    }

    @Test
    void sts120AnswersEveryControl() {
        tryControls(Flights.fly(Flights.shipped("sts-120"), PropagatorKind.FAST));
        // The Shuttle's checklist ends this phase 600 ft below the station.
        assertThat(browser.texts("#burns td:last-child"))
                .anyMatch(range -> range.matches("(600|599\\.\\d|600\\.\\d).ft"));
    }

    @Test
    void anAbortIsMarkedOnThePathAndTheTimelineBesideThePlannedPath() {
        browser.open(Reports.page(Flights.attempt(Flights.shipped("cargo-abort"), PropagatorKind.FAST), folder), 1400);
        browser.click(".presets [data-key='3']");

        assertThat(browser.texts(MAIN + ".label")).contains("Stuck", "Abort");
        assertThat(browser.texts("#timeline .incident")).hasSize(2);
        assertThat(browser.find(MAIN + ".planned").getDomAttribute("d")).contains("L");
        browser.assertClean();
    }

    private void tryControls(FlightRecord flight) {
        Path page = Reports.page(flight, folder);
        for (int width : new int[] {400, 1400}) {
            browser.open(page, width);
            assertThat(browser.texts(".presets button"))
                    .containsExactly(
                            "Whole flight", "Last 100 km", "Last 20 km", "Last 2 km", "Last 500 m", "Last 100 m");
            for (int preset = 5; preset >= 0; preset--) {
                browser.click(".presets [data-key='" + preset + "']");
                assertThat(browser.texts(MAIN + ".label")).hasSizeGreaterThan(1);
                assertThat(browser.script(OVERLAPS)).isEqualTo("");
            }
            browser.assertClean();
        }
        assertThat(browser.texts(".tile .label")).contains("Total Δv", "Against the record");
        tryZoom();
        tryModels();
        trySlider();
        browser.click("#units [data-key=nautical]");
        assertThat(browser.texts(".axis-title"))
                .contains("Along, + ahead (nmi)", "Altitude (nmi)")
                .noneMatch(title -> title.contains("km"));
        assertThat(browser.texts(".tile .value").get(0)).endsWith("ft/s");
        browser.assertClean();
    }

    private static void tryZoom() {
        List<String> whole = browser.texts(MAIN + ".ticks text");
        assertThat(browser.click(".zoom button").texts(MAIN + ".ticks text")).isNotEqualTo(whole);
        String before = browser.find(MAIN + ".day").getDomAttribute("d");
        new Actions(browser.driver(), Duration.ZERO)
                .dragAndDropBy(browser.find(MAIN + ".plot"), 60, 20)
                .perform();
        assertThat(browser.find(MAIN + ".day").getDomAttribute("d")).isNotEqualTo(before);
        assertThat(browser.click(".presets button").texts(MAIN + ".ticks text")).isEqualTo(whole);
    }

    private static void tryModels() {
        for (String model : List.of("cw", "cw_straight", "ya", "j2")) {
            browser.click(".models [data-key=" + model + "]");
            assertThat(browser.find(MAIN + ".prediction[data-key=" + model + "]")
                            .getDomAttribute("d"))
                    .isNotEmpty();
            assertThat(browser.click(".models [data-key=" + model + "]").texts(".prediction"))
                    .isEmpty();
        }
    }

    private static void trySlider() {
        String cursors =
                "return [...document.querySelectorAll('#motion .cursor, #histories .cursor')].map(e => e.innerHTML)";
        browser.find("#player input").sendKeys(Keys.END);
        List<?> atEnd = (List<?>) browser.script(cursors);
        browser.find("#player input").sendKeys(Keys.HOME);
        assertThat(browser.texts("#player strong")).containsExactly("MET 00:00:00");
        browser.find("#player input").sendKeys(Keys.PAGE_UP);
        assertThat((List<?>) browser.script(cursors))
                .hasSize(9)
                .noneMatch(atEnd::contains)
                .noneMatch(""::equals);

        List<String> paused = browser.texts("#player strong");
        browser.click("#player .play").settle().click("#player .play");
        assertThat(browser.texts("#player strong").get(0)).isGreaterThan(paused.get(0));
    }

    @Test
    void aFailedRunShowsItsFlightAndItsCause() {
        FlightRecord flight = Reports.reentering();
        browser.open(Reports.page(flight, folder), 1400);
        assertThat(browser.find(".verdict.bad").getText())
                .contains("reentry", flight.failure().orElseThrow().reason());
        assertThat(browser.texts(MAIN + ".label")).contains("Failed").anyMatch(label -> label.contains("Deorbit"));
        assertThat(browser.texts("#burns td:first-child")).containsExactly("Deorbit", "Total");
        browser.assertClean();
    }

    @Test
    void namesStayText() {
        browser.open(Reports.page(Reports.withAwkwardNames(), folder), 1400);
        assertThat(browser.texts("h1")).containsExactly(Reports.MARKUP);
        assertThat(browser.texts("#burns td:first-child"))
                .startsWith(Reports.MARKUP, Reports.FORMULA, Reports.CYRILLIC);
        assertThat(browser.texts("b")).isEmpty();
        browser.assertClean();
    }

    @Test
    void unusualFlightsAreDrawnWithoutAnError() {
        Reports.unusual().forEach((name, flight) -> {
            browser.open(Reports.page(flight, folder.resolve(name)), 400).click(".presets button:last-child");
            assertThat(browser.texts("#histories .border")).as(name).hasSize(6);
            assertThat(browser.script(OVERLAPS)).as(name).isEqualTo("");
            browser.assertClean();
        });
    }
}
