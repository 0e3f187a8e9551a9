package org.vbar.output.terminal;

import static org.vbar.units.Words.fixed;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.vbar.launch.AscentGeometry;
import org.vbar.launch.Launch;
import org.vbar.launch.Liftoff;
import org.vbar.launch.Opportunity;
import org.vbar.launch.Windows;
import org.vbar.units.Words;

/** Launch opportunities, for the terminal. */
public record WindowTable(String target, Windows windows, Optional<Double> longest, List<Opportunity> opportunities) {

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
                .numbers("Arrival", "h")
                .numbers("Soonest", "h")
                .words("From");
        opportunities.forEach(opportunity -> table.add(cells(opportunity)));
        String heading = "From %s (%s, %s) to %s"
                .formatted(
                        launch().site().name(),
                        coordinate(launch().site().latitude(), "N", "S"),
                        coordinate(Math.IEEEremainder(launch().site().longitude(), 2 * Math.PI), "E", "W"),
                        target);
        return Words.printable(heading) + "\n\n" + (opportunities.isEmpty() ? "No window.\n" : table) + "\n" + notes();
    }

    private String[] cells(Opportunity opportunity) {
        AscentGeometry geometry = opportunity.geometry();
        return new String[] {
            date(inwards(geometry.liftoff(), opportunity)),
            opportunity.passKey() + (launch().allows(geometry) ? "" : "*"),
            clock(geometry.liftoff() + launch().ascent().lead()),
            fixed(Math.toDegrees(geometry.azimuth()), 2),
            fixed(Math.toDegrees(geometry.groundAzimuth()), 2),
            fixed(Math.toDegrees(geometry.phase()), 1),
            geometry.laps() == launch().laps() ? "" : String.valueOf(geometry.laps()),
            within(opportunity.window().opens(), opportunity),
            within(opportunity.window().closes(), opportunity),
            fixed(opportunity.window().length() / 60, 1),
            opportunity.dogleg() ? fixed(Math.toDegrees(Math.abs(geometry.offset())), 2) : "",
            opportunity.dogleg() ? fixed(geometry.unsteeredPlaneChange(), 0) : "",
            hours(opportunity.best()),
            hours(opportunity.soonest()),
            opportunity.soonest().arrival().isEmpty()
                    ? ""
                    : within(opportunity.soonest().time(), opportunity)
        };
    }

    /** Where a window may last for days, the time of day is not enough. */
    private String within(double time, Opportunity opportunity) {
        return windows.turnsSlowly() && longest.isEmpty()
                ? date(inwards(time, opportunity))
                : clock(inwards(time, opportunity));
    }

    private static String hours(Liftoff liftoff) {
        return liftoff.arrival().isEmpty() ? "" : fixed(liftoff.flightTime() / 3600, 1);
    }

    /** Keeps a time that is printed to the second within its window, at whose edge the plane may jump. */
    private static double inwards(double time, Opportunity opportunity) {
        Opportunity.Span window = opportunity.window();
        return window.length() < 1 ? time : Math.max(window.opens() + 0.5, Math.min(window.closes() - 0.5, time));
    }

    private String notes() {
        StringBuilder notes = new StringBuilder();
        notes.append("Window: with %s of steering in the ascent and %s of plane change in orbit.\n"
                .formatted(Words.speed(launch().ascent().steering()), Words.speed(windows.budget())));
        longest.ifPresent(time -> notes.append(
                "Only liftoffs from which the chaser can arrive within %s.\n".formatted(Words.duration(time))));
        notes.append("Arrival: the earliest after that liftoff, waiting no lower than %s.\n"
                .formatted(Words.length(windows.floor())));
        notes.append("Soonest: the same from the liftoff in the window that suits the phase best.\n");
        if (launch().measured().isPresent()) {
            notes.append("The ascent's measured plane belongs to one liftoff, and plays no part here.\n");
        }
        if (opportunities.stream().anyMatch(Opportunity::dogleg)) {
            notes.append("Dogleg: the pad never reaches the plane. Cost is that of making the whole turn in orbit,"
                    + " without steering.\n");
        }
        if (opportunities.stream().anyMatch(each -> each.geometry().laps() != launch().laps())) {
            notes.append(
                    "Laps: the phase angle is near a full turn; that liftoff needs chaser.launch.laps as shown.\n");
        }
        if (opportunities.stream().anyMatch(each -> !launch().allows(each.geometry()))) {
            notes.append("* Not the pass that the scenario allows.\n");
        }
        nearest().ifPresent(nearest -> notes.append(standing(nearest)));
        return notes.toString();
    }

    private Optional<Opportunity> nearest() {
        return opportunities.stream()
                .filter(each -> launch().allows(each.geometry()))
                .min(Comparator.comparing((Opportunity each) -> !each.window().holds(0))
                        .thenComparingDouble(each -> Math.abs(each.geometry().liftoff())));
    }

    private String standing(Opportunity nearest) {
        double late = -nearest.geometry().liftoff();

        return "The scenario's epoch is %s %s the liftoff at %s, %s its window.\n"
                .formatted(
                        Words.duration(Math.rint(Math.abs(late))),
                        late < 0 ? "before" : "after",
                        date(-late),
                        nearest.window().holds(0) ? "inside" : "outside");
    }

    private Launch launch() {
        return windows.launch();
    }

    private static String coordinate(double angle, String positive, String negative) {
        return String.format(Locale.ROOT, "%.3f %s", Math.abs(Math.toDegrees(angle)), angle < 0 ? negative : positive);
    }

    private String date(double time) {
        return launch().almanac().utcText(launch().epoch().shiftedBy(time), 0).replace('T', ' ');
    }

    private String clock(double time) {
        String date = launch().almanac().utcText(launch().epoch().shiftedBy(time), 0);
        return date.substring(date.indexOf('T') + 1);
    }
}
