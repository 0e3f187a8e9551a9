package org.vbar.output.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vbar.flight.FlightRecord;
import org.vbar.output.RunFiles;
import org.vbar.simulation.PropagatorKind;
import org.vbar.storage.ResultFolder;
import org.vbar.testing.Flights;

/** Flights that strain a report, and ways to read what is written for them. */
final class Reports {
    static final String MARKUP = "</script><b>";
    static final String FORMULA = "=1+1";
    static final String CYRILLIC = "Союз МС";

    private static final List<String> OPTIONS = List.of("--engine", "fast");

    private Reports() {}

    static FlightRecord fly(String plan, String... settings) {
        return Flights.attempt(Flights.scenario(Flights.POINT_MASS + plan, settings), PropagatorKind.FAST);
    }

    static FlightRecord withAwkwardNames() {
        return fly("""
                name: "</script><b>"
                plan:
                  - {name: "</script><b>", type: dv, at: {met: 0 s}, dv: {along: 1 m/s}}
                  - {name: "=1+1", type: dv, at: {wait: 30 min}, dv: {radial: 1 m/s}}
                  - {name: "Союз МС", type: mark, at: {wait: 30 min}}
                """, "chaser.name=" + CYRILLIC, "target.name='{{version}} & <!--'");
    }

    /** A burn that puts the perigee under the ground, with a later step that is never reached. */
    static FlightRecord reentering() {
        return fly("""
                plan:
                  - {name: Deorbit, type: dv, at: {met: 10 min}, dv: {along: -200 m/s}}
                  - {name: Never, type: dv, at: {wait: 3 h}, dv: {along: 1 m/s}}
                """);
    }

    /** On a circle 200 km below the target, the chaser gains a lap in about 33 hours. */
    static FlightRecord lapping(String duration) {
        return fly(
                "end: {met: " + duration + "}\n",
                "chaser.state={keplerian: {a: 6578.137 km, e: 0, i: 51.6 deg, raan: 0 deg, argp: 0 deg,"
                        + " true_anomaly: -10 deg}}");
    }

    static FlightRecord withSteps(int count) {
        StringBuilder plan = new StringBuilder("plan:\n");
        for (int i = 0; i < count; i++) {
            plan.append("  - {name: Trim %s, type: dv, at: {met: %s min}, dv: {radial: %s m/s}}\n"
                    .formatted(i, 7 * i + 1, i % 3 == 0 ? "-0.02" : "0.01"));
        }
        return fly(plan.toString());
    }

    static Map<String, FlightRecord> unusual() {
        Map<String, FlightRecord> flights = new LinkedHashMap<>();
        flights.put("still", fly("end: {met: 0 s}\n"));
        flights.put("idle", fly("end: {met: 1 h}\n"));
        flights.put("instant", fly("plan: [{name: Kick, type: dv, at: {met: 0 s}, dv: {along: 1 m/s}}]\n"));
        flights.put(
                "escape",
                fly("plan: [{name: Go, type: dv, at: {met: 5 min}, dv: {along: 4 km/s}}]\nend: {met: 2 d}\n"));
        flights.put(
                "flyby",
                fly(
                        "end: {met: 1 h}\n",
                        "target.state={cartesian: {position: [7000 km, 0 km, 0 km], velocity: [0 m/s, 12 km/s, 0 m/s]}}",
                        "chaser.state.relative.position.along=-1 km"));
        flights.put("lapping", lapping("3 d"));
        flights.put("reentry", reentering());
        flights.put("names", withAwkwardNames());
        flights.put("busy", withSteps(300));
        return flights;
    }

    static String text(FlightRecord flight, String file) {
        StringWriter out = new StringWriter();
        try {
            RunFiles.of(flight, OPTIONS).get(file).writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString();
    }

    static Path page(FlightRecord flight, Path folder) {
        ResultFolder.open(folder)
                .write(Map.of("report.html", RunFiles.of(flight, OPTIONS).get("report.html")));
        return folder.resolve("report.html");
    }

    /** The data of one panel, as a browser would cut it out. */
    static JsonNode data(String page, String panel) throws IOException {
        String opening = "<script type=\"application/json\">";
        int from = page.indexOf(opening, page.indexOf("<section id=\"" + panel + "\"")) + opening.length();
        return new ObjectMapper().readTree(page.substring(from, page.indexOf("</script>", from)));
    }
}
