package org.vbar.input.orbits;

import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.TimeStampedPVCoordinates;

/**
 * The ephemerides that SpaceX publishes, in Space-Track's "modified ITC" format: a header, and then rows in EME2000 and
 * UTC, in km and km/s, each followed by three lines of covariance.
 */
final class StarlinkReader {
    private static final Pattern MARK = Pattern.compile("(?m)^ephemeris_start:|^UVW\\s+\\d{13}");
    private static final Pattern STAMP = Pattern.compile("(\\d{4})(\\d{3})(\\d\\d)(\\d\\d)(\\d\\d(?:\\.\\d+)?)");
    private static final Pattern STOP = Pattern.compile("ephemeris_stop: *(\\S+ \\S+)");
    private static final int COLUMNS = 7;

    private StarlinkReader() {}

    static boolean recognizes(String head) {
        return MARK.matcher(head).find();
    }

    static List<Catalogue.Entry> entries(Excerpt file, FileContext context) {
        context.objectionToCentre("Earth").ifPresent(objection -> {
            throw file.refuse(objection);
        });
        return List.of(new Catalogue.Entry("Starlink ephemeris", "", "", () -> read(file, context)));
    }

    private static Ephemeris read(Excerpt file, FileContext context) {
        file.refuseCutNumber();
        RowTable table = new RowTable(file, context);
        Iterator<String> lines = file.text().lines().iterator();
        for (int line = 1; lines.hasNext(); line++) {
            List<String> fields = Excerpt.fields(lines.next());
            // No number of the covariance starts with two digits.
            if (fields.isEmpty() || !fields.get(0).matches("\\d\\d.*")) {
                continue;
            }
            Matcher stamp = STAMP.matcher(fields.get(0));
            if (!stamp.matches() || fields.size() != COLUMNS) {
                throw file.refuse(
                        line,
                        "should be a time as yyyydddhhmmss.sss and six numbers"
                                + (lines.hasNext() ? "" : ". Is the file cut off?"));
            }
            AbsoluteDate date = file.date(
                    line,
                    stamp.replaceFirst("$1-$2T$3:$4:$5"),
                    context.almanac().utc());
            table.add(
                    new TimeStampedPVCoordinates(
                            date, file.vector(line, fields, 1, 1000), file.vector(line, fields, 4, 1000)),
                    context.almanac().eme2000(),
                    line);
        }
        Ephemeris ephemeris = table.ephemeris();
        Matcher stop = STOP.matcher(file.text());
        if (stop.find()
                && file.date(
                                        file.lineOf(stop.start()),
                                        stop.group(1),
                                        context.almanac().utc())
                                .durationFrom(context.epoch())
                        > ephemeris.stop() + 1) {
            context.warn(file.file() + " ends at " + context.utc(ephemeris.stop())
                    + ", before its ephemeris_stop. Is it cut off?");
        }
        return ephemeris;
    }
}
