package org.vbar.output.files;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vbar.launch.AscentGeometry;
import org.vbar.launch.Launch;
import org.vbar.launch.Liftoff;
import org.vbar.launch.Opportunity;
import org.vbar.launch.Windows;

/** Launch opportunities, for programs. */
public record WindowSummary(String target, Windows windows, Optional<Double> longest, List<Opportunity> opportunities) {
    public Map<String, Object> tree() {
        Map<String, Object> site = new LinkedHashMap<>();
        site.put("name", launch().site().name());
        site.put("latitude_deg", Math.toDegrees(launch().site().latitude()));
        site.put("longitude_deg", Math.toDegrees(launch().site().longitude()));
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("format", 1);
        tree.put("target", target);
        tree.put("site", site);
        tree.put("budget_mps", windows.budget());
        tree.put("floor_km", windows.floor() / 1000);
        tree.put("arrive_s", longest);
        tree.put("windows", opportunities.stream().map(this::fields).toList());
        return tree;
    }

    private Map<String, Object> fields(Opportunity opportunity) {
        AscentGeometry geometry = opportunity.geometry();
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("pass", opportunity.passKey());
        fields.put("allowed", launch().allows(geometry));
        fields.put("liftoff_utc", iso(geometry.liftoff()));
        fields.put("liftoff_met_s", geometry.liftoff());
        fields.put("in_plane_utc", iso(geometry.liftoff() + launch().ascent().lead()));
        fields.put("azimuth_deg", Math.toDegrees(geometry.azimuth()));
        fields.put("ground_azimuth_deg", Math.toDegrees(geometry.groundAzimuth()));
        fields.put("inclination_deg", Math.toDegrees(geometry.inclination()));
        fields.put("phase_deg", Math.toDegrees(geometry.phase()));
        fields.put("laps", geometry.laps());
        fields.put("opens_utc", iso(opportunity.window().opens()));
        fields.put("closes_utc", iso(opportunity.window().closes()));
        fields.put("window_s", opportunity.window().length());
        fields.put("steering_window_s", opportunity.steeringWindow().length());
        fields.put("dogleg_deg", opportunity.dogleg() ? Math.toDegrees(Math.abs(geometry.offset())) : 0.0);
        fields.put("dogleg_mps", opportunity.dogleg() ? geometry.unsteeredPlaneChange() : 0.0);
        fields.put(
                "plane_change_mps",
                opportunity.dogleg() || longest.isPresent() || windows.turnsSlowly() ? geometry.planeChange() : 0.0);
        fields.put("earliest_arrival_utc", opportunity.best().arrival().map(this::iso));
        fields.put("earliest_arrival_s", flightTime(opportunity.best()));
        fields.put("soonest_liftoff_utc", iso(opportunity.soonest().time()));
        fields.put("soonest_arrival_s", flightTime(opportunity.soonest()));
        return fields;
    }

    private static Optional<Double> flightTime(Liftoff liftoff) {
        return liftoff.arrival().map(time -> liftoff.flightTime());
    }

    private String iso(double time) {
        return launch().almanac().utcText(launch().epoch().shiftedBy(time), 3) + "Z";
    }

    private Launch launch() {
        return windows.launch();
    }
}
