package org.vbar.output.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.vbar.flight.FlightRecord;
import org.vbar.simulation.PropagatorKind;
import org.vbar.testing.Flights;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class RunReportTest {
    private static List<String> pictureTexts(FlightRecord flight) throws Exception {
        String svg = Reports.text(flight, "relative-motion.svg");
        assertThat(svg).doesNotContain("NaN", "Infinity");
        NodeList nodes = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(svg)))
                .getElementsByTagName("text");
        List<String> texts = new ArrayList<>();
        for (int i = 0; i < nodes.getLength(); i++) {
            texts.add(nodes.item(i).getTextContent());
        }
        return texts;
    }

    @Test
    void sts120FitsInAMegabyteAndAHalfAndItsPictureNamesEveryBurn() throws Exception {
        FlightRecord flight = Flights.fly(Flights.shipped("sts-120"), PropagatorKind.FAST);
        assertThat(Reports.text(flight, "report.html").getBytes(UTF_8)).hasSizeLessThan(1_500_000);
        List<String> texts = pictureTexts(flight);
        assertThat(texts).contains("(a) Whole flight", "(c) Last 20 km");
        List<String> words = Arrays.asList(String.join(" ", texts).split("[, ]+", -1));
        assertThat(flight.steps()).allMatch(step -> words.contains(step.name()));
    }

    /** The hardest case: every curve swings with each revolution, and the path breaks at each. */
    @Test
    void twoHundredDaysFitInFiveMegabytesAndKeepTheCornerAtABurn() throws IOException {
        FlightRecord flight = Reports.fly(
                """
                plan: [{name: Nudge, type: dv, at: {met: 8640123 s}, dv: {along: 0.01 m/s}}]
                end: {met: 200 d}
                """,
                "target.state.keplerian.a=42164 km",
                "target.state.keplerian.e=0.01",
                "chaser.state={keplerian: {a: 6700 km, e: 0.01, i: 28 deg, raan: 0 deg, argp: 0 deg, true_anomaly: 0 deg}}");
        String page = Reports.text(flight, "report.html");
        assertThat(page.getBytes(UTF_8)).hasSizeLessThan(5_000_000);
        assertThat(Reports.data(page, "flight").at("/path/time")).anyMatch(time -> time.asDouble() == 8_640_123);
    }

    @Test
    void namesStayTextInThePageThePictureAndTheTables() throws Exception {
        FlightRecord flight = Reports.withAwkwardNames();
        String page = Reports.text(flight, "report.html");
        assertThat(page).doesNotContain("<b>", "<!--");
        assertThat(Reports.data(page, "flight").at("/steps/name"))
                .extracting(JsonNode::asText)
                .containsExactly(Reports.MARKUP, Reports.FORMULA, Reports.CYRILLIC);
        assertThat(pictureTexts(flight))
                .contains(Reports.MARKUP + " 1.00", Reports.FORMULA + " 1.00", Reports.CYRILLIC, "{{version}} & <!--");
        assertThat(Reports.text(flight, "steps.csv")).contains("'=1+1", Reports.CYRILLIC);
    }

    @Test
    void unusualFlightsGiveAPageAndAWellFormedPicture() throws Exception {
        for (FlightRecord flight : Reports.unusual().values()) {
            assertThat(pictureTexts(flight)).contains("(a) Whole flight");
            assertThat(Reports.data(Reports.text(flight, "report.html"), "flight")
                            .at("/path/time"))
                    .isNotEmpty();
        }
    }

    @Test
    void theScenarioInThePageFliesTheSameFlight() {
        FlightRecord flight = Reports.withAwkwardNames();
        String page = Reports.text(flight, "report.html");
        int from = page.indexOf('>', page.indexOf("<pre class=\"scenario\"")) + 1;
        String yaml = page.substring(from, page.indexOf("</pre>", from))
                .replace("&quot;", "\"")
                .replace("&#39;", "'")
                .replace("&#x3D;", "=")
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&amp;", "&");
        assertThat(Reports.text(Flights.attempt(Flights.scenario(yaml), PropagatorKind.FAST), "report.html"))
                .isEqualTo(page);
    }

    /** With the Sun in its plane, a circular orbit is in shadow for asin(R / r) / pi of each revolution. */
    @Test
    void nightsLastAsLongAsTheEarthsShadowEvenBetweenSparseRows() {
        FlightRecord flight = Reports.fly(
                "end: {met: 4 h}\noutput: {interval: 1 h}\n",
                "epoch=2026-03-20T14:46:00Z",
                "target.state.keplerian.i=0 deg");
        double[] twilights = new DrawnFlight(flight).twilights();
        double night = Flights.PERIOD * Math.asin(6378.137 / 6778.137) / Math.PI;
        assertThat(twilights[1] - twilights[0]).isCloseTo(night, within(10.0));
        assertThat(twilights[2] - twilights[0]).isCloseTo(Flights.PERIOD, within(10.0));
    }

    /** By vis-viva, a circle of radius r and a burn dv along it give an apogee radius of r / (2 / (1 + dv / v)^2 - 1). */
    @Test
    void historiesShowTheRaisedApogeeAndTheTargetsLead() throws IOException {
        FlightRecord flight = Reports.fly(
                "plan: [{name: Raise, type: dv, at: {met: 10 min}, dv: {along: 50 m/s}}]\nend: {met: 5 h}\n",
                "chaser.state.relative.position.along=-100 km");
        JsonNode histories = Reports.data(Reports.text(flight, "report.html"), "histories");
        double radius = 6778137;
        double speed = 2 * Math.PI * radius / Flights.PERIOD;
        double apogee = radius / (2 / Math.pow(1 + 50 / speed, 2) - 1) - 6378137;
        assertThat(histories.at("/apsides/time")).extracting(JsonNode::asInt).containsExactly(0, 600, 600, 18_000);
        assertThat(histories.at("/apsides/apogee/1").asDouble()).isCloseTo(400_000, within(1.0));
        assertThat(histories.at("/apsides/apogee/2").asDouble()).isCloseTo(apogee, within(1.0));
        assertThat(histories.at("/apsides/perigee/3").asDouble()).isCloseTo(400_000, within(1.0));
        assertThat(histories.at("/phase/value/0").asDouble()).isCloseTo(100_000 / radius, within(1e-7));
    }

    @Test
    void aHohmannStepShowsBothItsBurnsAndTheTransferOrbitBetweenThem() throws IOException {
        String page = Reports.text(
                Reports.fly("plan: [{name: Up, type: hohmann, at: {met: 10 min}, aim: {altitude: 800 km}}]\n"),
                "report.html");
        assertThat(Reports.data(page, "flight").get("pulses")).hasSize(2);
        JsonNode apsides = Reports.data(page, "histories").get("apsides");
        assertThat(apsides.get("apogee"))
                .extracting(metres -> Math.round(metres.asDouble() / 1000))
                .startsWith(400L, 400L, 800L, 800L, 800L);
        assertThat(apsides.get("perigee"))
                .extracting(metres -> Math.round(metres.asDouble() / 1000))
                .startsWith(400L, 400L, 400L, 400L, 800L);
    }

    /** A radial kick v traces the Clohessy-Wiltshire ellipse: v / n high and low, 4 v / n behind, and back. */
    @Test
    void presetsHoldTheWholeEllipseAndThenItsLastHundredMetres() {
        double size = Flights.PERIOD / (2 * Math.PI);
        List<View> views = View.of(new DrawnFlight(Reports.fly(
                "plan: [{name: Up, type: dv, at: {met: 0 s}, dv: {radial: 1 m/s}}]\nend: {after: Up, revs: 1}\n")));
        assertThat(views).extracting(View::reach).containsExactly(Double.POSITIVE_INFINITY, 2000.0, 500.0, 100.0);
        assertThat(views.get(0).low().along()).isCloseTo(-4 * size, within(3.0));
        assertThat(views.get(0).high().radial()).isCloseTo(size, within(3.0));
        assertThat(views.get(3).word()).isEqualTo("Last");
        assertThat(views.get(3).to() - views.get(3).from()).isCloseTo(100, within(2.0));
    }
}
