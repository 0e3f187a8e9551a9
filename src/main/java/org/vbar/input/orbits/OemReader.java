package org.vbar.input.orbits;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orekit.files.ccsds.ndm.ParserBuilder;
import org.orekit.files.ccsds.ndm.odm.oem.Oem;
import org.orekit.files.ccsds.ndm.odm.oem.OemSegment;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.TimeStampedPVCoordinates;
import org.vbar.orbit.State;
import org.vbar.storage.BadInputException;

/** An OEM in KVN or XML. */
final class OemReader {
    private static final Pattern LAST_THREE_DECIMALS =
            Pattern.compile("\\.(\\S+)[ \t]+\\S*\\.(\\S+)[ \t]+[-+]?\\d*+\\.?+(\\S*)\\z");

    private final Excerpt message;
    private final Ccsds ccsds;
    private final List<Segment> segments = new ArrayList<>();

    private OemReader(Excerpt message, Ccsds ccsds) {
        this.message = message;
        this.ccsds = ccsds;
    }

    static Ephemeris read(Excerpt file, Ccsds ccsds) {
        return new OemReader(Ccsds.onlyMessage(file, Ccsds.Kind.OEM), ccsds).read();
    }

    private Ephemeris read() {
        Oem oem = ccsds.parse(message, ParserBuilder::buildOemParser);
        refuseCutNumber();
        if (oem.getSegments().stream()
                        .map(s -> s.getMetadata().getObjectID())
                        .distinct()
                        .count()
                > 1) {
            throw message.refuse("the segments are of several objects. Keep one object in a file");
        }
        oem.getSegments().forEach(this::add);
        if (segments.isEmpty()) {
            throw message.refuse(message.lastLine(), "the OEM has no states. Is the file cut off?");
        }
        return new Ephemeris(message.file(), segments, time -> utc(ccsds.epoch().shiftedBy(time)));
    }

    /** A file that ends inside its last number would pass for whole, with a wrong velocity. */
    private void refuseCutNumber() {
        String text = message.text();
        Matcher tail = LAST_THREE_DECIMALS.matcher(text.substring(Math.max(0, text.length() - 100)));
        if (tail.find()
                && tail.group(1).length() == tail.group(2).length()
                && tail.group(3).length() < tail.group(2).length()) {
            throw message.refuse(
                    message.lastLine(),
                    "the last number is short of digits and no line end follows. Is the file cut off?");
        }
    }

    private void add(OemSegment segment) {
        Frame frame = ccsds.frame(message, segment.getMetadata());
        double from = segment.getStart().durationFrom(ccsds.epoch());
        double to = segment.getStop().durationFrom(ccsds.epoch());
        List<State> rows = new ArrayList<>();
        double last = Double.NEGATIVE_INFINITY;
        double step = 0;
        for (TimeStampedPVCoordinates row : segment.getCoordinates()) {
            State state = ccsds.state(row, frame);
            Plausibility.objection(state).ifPresent(objection -> {
                throw refuse(row.getDate(), objection);
            });
            if (state.time() < last) {
                throw refuse(row.getDate(), "is earlier than the one before it. Sort the rows by time");
            }
            if (state.time() == last) {
                // Some programs write an impulse as two rows at one time, in place of a new segment.
                add(rows, from, to);
                rows = new ArrayList<>();
            } else if (!rows.isEmpty()) {
                step = state.time() - last;
            }
            rows.add(state);
            last = state.time();
        }
        AbsoluteDate stop = segment.getMetadata().getStopTime();
        if (stop.durationFrom(ccsds.epoch()) - last > step / 2 + 1e-3) {
            throw new BadInputException(message.file() + ": a segment's STOP_TIME is " + utc(stop) + " but "
                    + (rows.isEmpty()
                            ? "it has no states"
                            : "its states end at " + utc(ccsds.epoch().shiftedBy(last)))
                    + ". Is the file cut off?");
        }
        add(rows, from, to);
    }

    private void add(List<State> rows, double from, double to) {
        double start = Math.max(from, rows.get(0).time());
        double stop = Math.min(to, rows.get(rows.size() - 1).time());
        if (start <= stop) {
            segments.add(new Segment(rows, start, stop));
        }
    }

    private BadInputException refuse(AbsoluteDate date, String objection) {
        String stamp = utc(date).substring(0, 19);
        int index = message.text().indexOf("\n" + stamp);
        String fault = "the state at " + stamp + " " + objection;
        return index < 0
                ? new BadInputException(message.file() + ": " + fault)
                : message.refuse(message.lineOf(index + 1), fault);
    }

    private String utc(AbsoluteDate date) {
        return date.toStringWithoutUtcOffset(ccsds.almanac().utc(), 0) + "Z";
    }
}
