package org.vbar.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vbar.mission.Flight;
import org.vbar.output.Ephemerides;
import org.vbar.output.FlightTables;
import org.vbar.output.Json;
import org.vbar.output.ResultFolder;
import org.vbar.output.SafetyResults;
import org.vbar.output.Summary;

/** The files of a run, by name. The summary comes last, so that a new one vouches for the rest. */
public final class RunFiles {
    private RunFiles() {}

    /** The options are those that {@code vbar run} needs, beside the scenario, to fly the same flight. */
    public static Map<String, ResultFolder.Content> of(Flight flight, List<String> options) {
        FlightTables tables = new FlightTables(flight);
        Map<String, ResultFolder.Content> files = new LinkedHashMap<>();
        files.put("steps.csv", tables::steps);
        files.put("events.csv", tables::events);
        files.put("trajectory.csv", tables::trajectory);
        Ephemerides ephemerides = new Ephemerides(flight);
        files.put("chaser.oem", ephemerides::chaser);
        files.put("target.oem", ephemerides::target);
        flight.log()
                .safety()
                .ifPresent(safety -> files.put("drifts.csv", new SafetyResults(flight.scenario(), safety)::drifts));
        Course course = new Course(flight);
        String command = ("vbar run scenario.yaml " + String.join(" ", options)).strip();
        files.put("report.html", RunReport.of(course, command));
        files.put("relative-motion.svg", new MotionPicture(course));
        files.put("summary.json", out -> out.write(Json.text(Summary.of(flight))));
        return files;
    }
}
