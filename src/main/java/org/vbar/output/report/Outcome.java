package org.vbar.output.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vbar.flight.FlightRecord;
import org.vbar.orbit.LocalVector;
import org.vbar.output.terminal.BurnTable;
import org.vbar.plan.Cause;
import org.vbar.simulation.Failure;
import org.vbar.simulation.LogEntry;
import org.vbar.units.Words;

/** Whether a flight worked, in words. */
final class Outcome {
    private Outcome() {}

    static Page.Verdict of(FlightRecord flight) {
        return flight.failure()
                .map(failure ->
                        new Page.Verdict(false, BurnTable.heading(flight), failure.message() + safety(flight, failure)))
                .orElseGet(() -> new Page.Verdict(
                        true,
                        BurnTable.heading(flight),
                        last(flight, LogEntry.Kind.VERDICT)
                                .map(event -> Words.sentence(event.detail()))
                                .orElseGet(() -> ending(flight))));
    }

    /** A flight goes on past a broken safety rule. An unsafe drift was never flown, so it has no such time, and an abort has its contingency's mark. */
    static Optional<Double> failedAt(FlightRecord flight) {
        return flight.failure()
                .filter(failure -> failure.cause() != Cause.PASSIVE_SAFETY && failure.cause() != Cause.ABORTED)
                .map(failure -> last(flight, LogEntry.Kind.FAILURE)
                        .map(FlightRecord.EventRow::time)
                        .orElse(flight.log().end()))
                .map(time -> Math.min(flight.log().end(), Math.max(flight.log().start(), time)));
    }

    private static Optional<FlightRecord.EventRow> last(FlightRecord flight, LogEntry.Kind kind) {
        return flight.events().stream()
                .filter(event -> event.kind().equals(kind.key()))
                .reduce((earlier, later) -> later);
    }

    private static String ending(FlightRecord flight) {
        LocalVector at = flight.last().relative().position();
        String chaser = flight.scenario().chaser().name();
        String target = flight.scenario().target().name();
        if (at.norm() < 0.5) {
            return chaser + " ends at " + target + ".";
        }
        double notable = 0.3 * at.norm();
        List<String> sides = new ArrayList<>();
        if (Math.abs(at.radial()) > notable) {
            sides.add(at.radial() < 0 ? "below" : "above");
        }
        if (Math.abs(at.along()) > notable) {
            sides.add(at.along() < 0 ? "behind" : "ahead of");
        }
        if (Math.abs(at.cross()) > notable) {
            sides.add("to the side of");
        }
        return chaser + " ends " + String.join(" and ", sides) + " " + target + ".";
    }

    /** The first thing to ask of an abort is whether it was a safe one. */
    private static String safety(FlightRecord flight, Failure failure) {
        return BurnTable.safety(flight)
                .filter(words -> failure.cause() == Cause.ABORTED)
                .map(words -> " " + words)
                .orElse("");
    }
}
