package org.vbar.report;

import java.util.LinkedHashMap;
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

    public static Map<String, ResultFolder.Content> of(Flight flight) {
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
        files.put("summary.json", out -> out.write(Json.text(Summary.of(flight))));
        return files;
    }
}
