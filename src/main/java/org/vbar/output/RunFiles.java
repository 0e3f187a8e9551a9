package org.vbar.output;

import java.io.IOException;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vbar.flight.FlightRecord;
import org.vbar.orbit.CentralBody;
import org.vbar.output.files.Ephemerides;
import org.vbar.output.files.FlightTables;
import org.vbar.output.files.SafetyFiles;
import org.vbar.output.files.Summary;
import org.vbar.output.report.DrawnFlight;
import org.vbar.output.report.MotionPicture;
import org.vbar.output.report.RunReport;
import org.vbar.storage.Json;
import org.vbar.storage.ResultFolder;

/** The files of a run, by name. The summary comes last, so that a new one vouches for the rest. */
public final class RunFiles {
    private static final String CZML = "flight.czml";
    private static final String DRIFTS = "drifts.csv";
    private static final String SUMMARY = "summary.json";

    private RunFiles() {}

    /** Replaces an earlier run in the folder whole, so that none of its files can pass for this one's. */
    public static void write(ResultFolder folder, FlightRecord flight, List<String> options) {
        Map<String, ResultFolder.Content> files = of(flight, options);
        boolean replaces = Files.exists(folder.path().resolve(SUMMARY));
        folder.write(files);
        try {
            for (String name : List.of(CZML, DRIFTS)) {
                if (replaces && !files.containsKey(name)) {
                    Files.deleteIfExists(folder.path().resolve(name));
                }
            }
        } catch (IOException e) {
            throw ResultFolder.refusal(folder.path(), e);
        }
    }

    /** The options are those that {@code vbar run} needs, beside the scenario, to fly the same flight. */
    public static Map<String, ResultFolder.Content> of(FlightRecord flight, List<String> options) {
        FlightTables tables = new FlightTables(flight);
        Map<String, ResultFolder.Content> files = new LinkedHashMap<>();
        files.put("steps.csv", tables::steps);
        files.put("events.csv", tables::events);
        files.put("trajectory.csv", tables::trajectory);
        Ephemerides ephemerides = new Ephemerides(flight);
        files.put("chaser.oem", ephemerides::chaser);
        files.put("target.oem", ephemerides::target);
        if (flight.scenario().environment().body() == CentralBody.EARTH) {
            files.put(CZML, ephemerides::czml);
        }
        flight.log().safety().ifPresent(safety -> files.put(DRIFTS, new SafetyFiles(safety)::drifts));
        DrawnFlight drawn = new DrawnFlight(flight);
        String command = ("vbar run scenario.yaml " + String.join(" ", options)).strip();
        files.put("report.html", RunReport.of(drawn, command));
        files.put("relative-motion.svg", new MotionPicture(drawn));
        files.put(SUMMARY, out -> out.write(Json.text(Summary.of(flight))));
        return files;
    }
}
