package org.vbar.output.terminal;

import static org.vbar.units.Words.fixed;
import static org.vbar.units.Words.signed;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.vbar.flight.FlightRecord;
import org.vbar.orbit.Axis;
import org.vbar.orbit.LocalVector;
import org.vbar.relative.RelativeState;
import org.vbar.scenario.Recorded;
import org.vbar.scenario.Scenario;
import org.vbar.simulation.Delivery;
import org.vbar.simulation.FlownStep;
import org.vbar.units.Words;

/** A flight at a glance, for the terminal. */
public final class BurnTable {
    private static final int MOST_LISTED = 3;

    private BurnTable() {}

    public static String of(FlightRecord flight) {
        Scenario scenario = flight.scenario();
        String title = "%s: %s to %s, MET 0 at %s"
                .formatted(
                        scenario.name(),
                        scenario.chaser().name(),
                        scenario.target().name(),
                        scenario.utcOf(0));
        return Words.printable(title) + "\n\n"
                + (flight.steps().isEmpty() ? "" : table(flight) + legend(flight.steps()) + "\n")
                + incidents(flight.incidents()) + closing(flight)
                + flight.log()
                        .safety()
                        .map(safety -> "\n" + new SafetyTable(safety).text())
                        .orElse("") + "\n" + verdict(flight) + "\n";
    }

    /** Whether the mission works, in a few words. */
    public static String heading(FlightRecord flight) {
        return flight.failure()
                .map(failure -> switch (failure.cause()) {
                    case SAFETY -> "Safety rule broken";
                    case PASSIVE_SAFETY -> "Not passively safe";
                    case ABORTED ->
                        "Aborted at MET " + Words.met(flight.log().incidents().abort());
                    default ->
                        "Failed at MET " + Words.met(flight.log().end()) + " ("
                                + failure.cause().key().replace('_', ' ') + ")";
                })
                .orElse("Completed");
    }

    /** It comes last, where it stays on the screen however long the tables are. */
    private static String verdict(FlightRecord flight) {
        return heading(flight).toUpperCase(Locale.ROOT) + ": "
                + fixed(flight.log().totalDv(), decimals(flight)) + " m/s spent."
                + safety(flight).map(words -> " " + words).orElse("") + warned(flight.warnings());
    }

    /** A sentence on the safety rules, if there are any. */
    public static Optional<String> safety(FlightRecord flight) {
        return flight.log()
                .safety()
                .filter(safety -> !safety.verdicts().isEmpty())
                .map(safety -> safety.violation()
                        .map(broken -> "Not kept: " + broken.rule().label() + ".")
                        .orElse("Every safety rule was kept."));
    }

    /** Warnings are printed first, and have scrolled away by the time that the verdict is read. */
    static String warned(List<String> warnings) {
        return warnings.isEmpty()
                ? ""
                : warnings.size() == 1 ? " See the warning above." : " See the " + warnings.size() + " warnings above.";
    }

    private static int decimals(FlightRecord flight) {
        return flight.steps().stream().allMatch(step -> step.dv() < 2) ? 3 : 2;
    }

    private static TextTable table(FlightRecord flight) {
        TextTable table = new TextTable()
                .words("Step")
                .numbers("MET", "")
                .numbers("dv", "m/s")
                .numbers("Record", "m/s")
                .numbers("Diff", "m/s")
                .numbers("Radial", "m/s")
                .numbers("Along", "m/s")
                .numbers("Cross", "m/s")
                .numbers("Length", "")
                .numbers("Loss", "m/s")
                .numbers("Orbit after", "km")
                .numbers("Record", "km")
                .numbers("Range", "")
                .numbers("Elevation", "deg");
        int decimals = decimals(flight);
        for (int index = 0; index < flight.steps().size(); index++) {
            FlightRecord.StepRow row = flight.steps().get(index);
            List<Delivery.OfBurn> parts = fewBurns(flight.log().steps().get(index));
            Recorded record = row.recorded();
            boolean burns = row.usesEngine();
            boolean summed = burns && parts.isEmpty();
            table.add(
                    row.name(),
                    Words.met(row.time()),
                    burns ? fixed(row.dv(), decimals) : "",
                    record.dv().map(dv -> fixed(dv, decimals)).orElse(""),
                    difference(row, decimals),
                    summed ? signed(row.vector().radial(), decimals) : "",
                    summed ? signed(row.vector().along(), decimals) : "",
                    summed ? signed(row.vector().cross(), decimals) : "",
                    row.duration() > 0 ? length(row.duration()) : "",
                    row.loss().isPresent() ? fixed(row.loss().getAsDouble(), 3) : "",
                    orbit(
                            Optional.of(row.apsides().apogee()),
                            Optional.of(row.apsides().perigee()),
                            1),
                    orbit(record.apogee(), record.perigee(), 0),
                    range(row.range()),
                    record.elevation().isPresent() ? degrees(row.elevation()) : "");
            addRecord(table, record, decimals);
            for (Delivery.OfBurn part : parts) {
                table.add(
                        "  burn " + (parts.indexOf(part) + 1),
                        Words.met(part.coasting().time()),
                        fixed(part.size(), decimals),
                        "",
                        "",
                        signed(part.vector().radial(), decimals),
                        signed(part.vector().along(), decimals),
                        signed(part.vector().cross(), decimals));
            }
        }
        addTotals(table, flight.steps(), decimals);
        return table;
    }

    /** The burns of a transfer get rows of their own, since their components cancel in a sum. */
    private static List<Delivery.OfBurn> fewBurns(FlownStep step) {
        List<Delivery.OfBurn> burns = step.burns();
        return burns.size() == step.deliveries().size() && burns.size() > 1 && burns.size() <= MOST_LISTED
                ? burns
                : List.of();
    }

    private static String difference(FlightRecord.StepRow row, int decimals) {
        return row.difference()
                .map(dv -> !row.solved()
                        ? "given"
                        : row.recorded().vector().isPresent() ? fixed(dv, decimals) : signed(dv, decimals))
                .orElse("");
    }

    /** What is on record and has no column of its own stands under the step's figures. */
    private static void addRecord(TextTable table, Recorded record, int decimals) {
        if (Stream.of(record.vector(), record.time(), record.range(), record.elevation())
                .allMatch(Optional::isEmpty)) {
            return;
        }
        Function<Axis, String> part = axis ->
                record.vector().map(dv -> signed(dv.get(axis), decimals)).orElse("");
        table.add(
                "  record",
                record.time().map(Words::met).orElse(""),
                "",
                "",
                "",
                part.apply(Axis.RADIAL),
                part.apply(Axis.ALONG),
                part.apply(Axis.CROSS),
                "",
                "",
                "",
                "",
                record.range().map(BurnTable::range).orElse(""),
                record.elevation().map(BurnTable::degrees).orElse(""));
    }

    /** Solved burns that have a record are totalled apart. Their differences add up by size, so that none cancel. */
    private static void addTotals(TextTable table, List<FlightRecord.StepRow> steps, int decimals) {
        List<FlightRecord.StepRow> scored =
                steps.stream().filter(FlightRecord.StepRow::isScored).toList();
        if (!scored.isEmpty()) {
            table.add(
                    "Solved",
                    "",
                    sum(scored, FlightRecord.StepRow::dv, decimals),
                    sum(scored, row -> row.recorded().dv().orElseThrow(), decimals),
                    sum(scored, row -> Math.abs(row.difference().orElseThrow()), decimals));
        }
        table.add("Total", "", sum(steps, FlightRecord.StepRow::dv, decimals));
    }

    private static String sum(
            List<FlightRecord.StepRow> rows, ToDoubleFunction<FlightRecord.StepRow> speed, int decimals) {
        return fixed(rows.stream().mapToDouble(speed).sum(), decimals);
    }

    private static String legend(List<FlightRecord.StepRow> steps) {
        if (steps.stream().noneMatch(FlightRecord.StepRow::isScored)) {
            return "";
        }
        return """

                Diff: between the vectors if the record has a direction; with a sign, between the sizes alone.
                Solved: the burns on record that were not given. Their differences are added without sign.
                """;
    }

    private static String degrees(double angle) {
        return fixed(Math.toDegrees(angle), 1);
    }

    private static String orbit(Optional<Double> apogee, Optional<Double> perigee, int decimals) {
        if (apogee.isEmpty() && perigee.isEmpty()) {
            return "";
        }
        return apogee.map(metres -> Double.isFinite(metres) ? fixed(metres / 1000, decimals) : "escape")
                        .orElse("?")
                + " x " + perigee.map(metres -> fixed(metres / 1000, decimals)).orElse("?");
    }

    private static String length(double seconds) {
        return seconds < 1000 ? fixed(seconds, 1) + " s" : Words.duration(seconds);
    }

    private static String range(double metres) {
        return Words.length(metres, 0.1);
    }

    private static String incidents(List<FlightRecord.IncidentRow> incidents) {
        TextTable table = new TextTable().words("Happened").numbers("MET", "").words("");
        incidents.forEach(one -> table.add(one.name(), Words.met(one.time()), one.kind()));
        return incidents.isEmpty() ? "" : table + "\n";
    }

    private static String closing(FlightRecord flight) {
        RelativeState last = flight.last().relative();
        String text = "%s at MET %s: %s, moving at %s m/s.\n"
                .formatted(
                        flight.events().stream().anyMatch(event -> event.kind().equals("end")) ? "Ended" : "Failed",
                        Words.met(flight.last().time()),
                        place(last.position()),
                        fixed(last.velocity().norm(), 3));
        for (FlightRecord.EventRow event : flight.events()) {
            if (event.kind().equals("verdict")) {
                text += Words.sentence(event.detail()) + "\n";
            }
        }
        Scenario scenario = flight.scenario();
        if (scenario.chaser().engines().isEmpty()) {
            return text;
        }
        double tanks = scenario.chaser().propellant();
        return text + "Propellant used: " + fixed(flight.log().propellantUsed(), tanks < 100 ? 3 : 1) + " kg"
                + (Double.isFinite(tanks) ? " of " + Words.mass(tanks) : "") + ".\n";
    }

    private static String place(LocalVector position) {
        if (position.norm() < 0.05) {
            return "at the target";
        }
        return range(Math.abs(position.radial())) + (position.radial() < -0.05 ? " below, " : " above, ")
                + range(Math.abs(position.along())) + (position.along() < -0.05 ? " behind, " : " ahead, ")
                + range(Math.abs(position.cross())) + " out of plane";
    }
}
