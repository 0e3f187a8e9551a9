package org.vbar.output;

import static org.vbar.output.TextTable.fixed;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;
import org.vbar.guidance.Words;
import org.vbar.launch.Course;
import org.vbar.launch.Launch;
import org.vbar.launch.Opportunity;
import org.vbar.launch.Windows;

/** Launch opportunities, for the terminal and for programs. */
public record WindowTable(String target, Windows windows, List<Opportunity> opportunities) {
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
        tree.put("windows", opportunities.stream().map(this::fields).toList());
        return tree;
    }

    private Map<String, Object> fields(Opportunity opportunity) {
        Course course = opportunity.course();
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("pass", pass(opportunity));
        fields.put("allowed", launch().allows(course));
        fields.put("liftoff_utc", iso(course.liftoff()));
        fields.put("liftoff_met_s", course.liftoff());
        fields.put("in_plane_utc", iso(course.liftoff() + launch().ascent().lead()));
        fields.put("azimuth_deg", Math.toDegrees(course.azimuth()));
        fields.put("ground_azimuth_deg", Math.toDegrees(course.groundAzimuth()));
        fields.put("inclination_deg", Math.toDegrees(course.inclination()));
        fields.put("phase_deg", Math.toDegrees(course.phase()));
        fields.put("laps", course.laps());
        fields.put("opens_utc", iso(opportunity.window().opens()));
        fields.put("closes_utc", iso(opportunity.window().closes()));
        fields.put("window_s", opportunity.window().length());
        fields.put("steering_window_s", opportunity.steeringWindow().length());
        fields.put("dogleg_deg", opportunity.dogleg() ? Math.toDegrees(Math.abs(course.offset())) : 0.0);
        fields.put("dogleg_mps", opportunity.dogleg() ? course.unsteeredPlaneChange() : 0.0);
        fields.put("plane_change_mps", opportunity.dogleg() ? course.planeChange() : 0.0);
        fields.put("earliest_arrival_utc", opportunity.arrival().map(this::iso));
        fields.put("earliest_arrival_s", opportunity.arrival().map(time -> time - course.liftoff()));
        return fields;
    }

    public String text() {
        TextTable table = new TextTable()
                .words("Liftoff, UTC")
                .words("Pass")
                .words("In plane")
                .numbers("Azimuth", "deg")
                .numbers("Ground", "deg")
                .numbers("Phase", "deg")
                .numbers("Laps", "")
                .words("Opens")
                .words("Closes")
                .numbers("Window", "min")
                .numbers("Dogleg", "deg")
                .numbers("Cost", "m/s")
                .numbers("Arrival", "h");
        opportunities.forEach(opportunity -> table.add(cells(opportunity)));
        String heading = "From %s (%s, %s) to %s"
                .formatted(
                        launch().site().name(),
                        coordinate(launch().site().latitude(), "N", "S"),
                        coordinate(Math.IEEEremainder(launch().site().longitude(), 2 * Math.PI), "E", "W"),
                        target);
        return TextTable.printable(heading) + "\n\n" + table + "\n" + notes();
    }

    private String[] cells(Opportunity opportunity) {
        Course course = opportunity.course();
        return new String[] {
            date(course.liftoff()),
            pass(opportunity) + (launch().allows(course) ? "" : "*"),
            clock(course.liftoff() + launch().ascent().lead()),
            fixed(Math.toDegrees(course.azimuth()), 2),
            fixed(Math.toDegrees(course.groundAzimuth()), 2),
            fixed(Math.toDegrees(course.phase()), 1),
            course.laps() == launch().laps() ? "" : String.valueOf(course.laps()),
            clock(opportunity.window().opens()),
            clock(opportunity.window().closes()),
            fixed(opportunity.window().length() / 60, 1),
            opportunity.dogleg() ? fixed(Math.toDegrees(Math.abs(course.offset())), 2) : "",
            opportunity.dogleg() ? fixed(course.unsteeredPlaneChange(), 0) : "",
            opportunity
                    .arrival()
                    .map(time -> fixed((time - course.liftoff()) / 3600, 1))
                    .orElse("")
        };
    }

    private String notes() {
        StringBuilder notes = new StringBuilder();
        notes.append("Window: with %s of steering in the ascent and %s of plane change in orbit.\n"
                .formatted(Words.speed(launch().ascent().steering()), Words.speed(windows.budget())));
        notes.append("Arrival: the earliest after liftoff, waiting no lower than %s.\n"
                .formatted(Words.length(windows.floor())));
        if (opportunities.stream().anyMatch(Opportunity::dogleg)) {
            notes.append("Dogleg: the pad never reaches the plane. Cost is that of making the whole turn in orbit,"
                    + " without steering.\n");
        }
        if (opportunities.stream().anyMatch(each -> each.course().laps() != launch().laps())) {
            notes.append(
                    "Laps: the phase angle is near a full turn; that liftoff needs chaser.launch.laps as shown.\n");
        }
        if (opportunities.stream().anyMatch(each -> !launch().allows(each.course()))) {
            notes.append("* Not the pass that the scenario allows.\n");
        }
        nearest().ifPresent(nearest -> notes.append(standing(nearest)));
        return notes.toString();
    }

    private Optional<Opportunity> nearest() {
        return opportunities.stream()
                .filter(each -> launch().allows(each.course()))
                .min(Comparator.comparingDouble(each -> Math.abs(each.course().liftoff())));
    }

    private String standing(Opportunity nearest) {
        double late = -nearest.course().liftoff();
        boolean inside = nearest.window().opens() <= 0 && nearest.window().closes() >= 0;
        return "The scenario's epoch is %s %s the liftoff at %s, %s its window.\n"
                .formatted(
                        Words.duration(Math.rint(Math.abs(late))),
                        late < 0 ? "before" : "after",
                        date(-late),
                        inside ? "inside" : "outside");
    }

    private Launch launch() {
        return windows.launch();
    }

    private static String pass(Opportunity opportunity) {
        return opportunity.dogleg() ? "closest" : opportunity.course().pass().key();
    }

    private static String coordinate(double angle, String positive, String negative) {
        return String.format(Locale.ROOT, "%.3f %s", Math.abs(Math.toDegrees(angle)), angle < 0 ? negative : positive);
    }

    private String iso(double time) {
        return utc(time, 3) + "Z";
    }

    private String date(double time) {
        return utc(time, 0).replace('T', ' ');
    }

    private String clock(double time) {
        String date = utc(time, 0);
        return date.substring(date.indexOf('T') + 1);
    }

    private String utc(double time, int decimals) {
        AbsoluteDate date = launch().epoch().shiftedBy(time);
        TimeScale utc = launch().almanac().utc();
        return date.getComponents(utc).toStringWithoutUtcOffset(utc.minuteDuration(date), decimals);
    }
}
