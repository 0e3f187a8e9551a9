package org.vbar.input.text;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeOffset;
import org.orekit.time.TimeScale;
import org.vbar.storage.BadInputException;

/** ISO 8601 dates, and those that name the month. One with no zone is UTC, wherever the machine is. */
public final class Dates {
    /** What {@link Value#date} gives for a faulty date. Rules that lean on a date should pass over it. */
    public static final AbsoluteDate STAND_IN = AbsoluteDate.ARBITRARY_EPOCH;

    private static final int FIRST_YEAR = 1950;
    private static final int LAST_YEAR = 2199;
    private static final String EXAMPLE = "2026-03-01T18:30:00Z";
    private static final Pattern DATE = Pattern.compile(
            "(?<year>\\d{4})[-/](?:(?<month>\\d\\d?)[-/](?<day>\\d\\d?)|(?<ordinal>\\d{3}))"
                    + "(?:(?:T| ++)(?<hour>\\d\\d?):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,](?<fraction>\\d+))?)?"
                    + " *+(?<zone>[+-]\\d\\d(?::?\\d\\d)?)?)? *+(?<utc>Z|UTC|GMT)?",
            Pattern.CASE_INSENSITIVE);

    private static final Pattern NAMED_MONTH = Pattern.compile("(\\d\\d?)[ -]([A-Za-z]{3,9})[ -](\\d{4})(.*)");

    private Dates() {}

    /**
     * The instant that a text names.
     *
     * @throws BadInputException with a message that quotes the text but has no place
     */
    public static AbsoluteDate parse(String text, TimeScale utc) {
        Matcher match = DATE.matcher(yearFirst(text.strip().replaceAll("[\u2010-\u2013]", "-")));
        if (!match.matches() || (match.group("zone") != null && match.group("utc") != null)) {
            throw refuse(
                    text,
                    text.matches("\\d\\d?[-/.]\\d\\d?[-/.]\\d\\d.*")
                            ? "is ambiguous: the day or the month may come first. Write the year first, as in "
                                    + EXAMPLE
                            : "should be a date such as " + EXAMPLE);
        }
        int year = field(match, "year");
        if (year < FIRST_YEAR || year > LAST_YEAR) {
            throw refuse(text, "is outside the years " + FIRST_YEAR + " to " + LAST_YEAR);
        }
        LocalDateTime time;
        try {
            LocalDate day = match.group("ordinal") == null
                    ? LocalDate.of(year, field(match, "month"), field(match, "day"))
                    : LocalDate.ofYearDay(year, field(match, "ordinal"));
            ZoneOffset zone = match.group("zone") == null ? ZoneOffset.UTC : ZoneOffset.of(match.group("zone"));
            time = day.atTime(field(match, "hour"), field(match, "minute")).minusSeconds(zone.getTotalSeconds());
        } catch (DateTimeException e) {
            throw refuse(text, "is not on the calendar or the clock");
        }
        int second = field(match, "second");
        if (second > 60
                || (second == 60 && at(time.plusMinutes(1), 0, 0, utc).durationFrom(at(time, 0, 0, utc)) < 60.5)) {
            throw refuse(text, "is not on the clock: only a leap second is numbered 60");
        }
        String digits = match.group("fraction") == null ? "" : match.group("fraction");
        long attoseconds = Long.parseLong((digits + "0".repeat(18)).substring(0, 18));
        return at(time, second, attoseconds, utc);
    }

    /** Rewrites "1 Mar 2026 18:30:00.000", as STK and GMAT print it, and leaves other texts as they are. */
    private static String yearFirst(String text) {
        Matcher match = NAMED_MONTH.matcher(text);
        if (match.matches()) {
            for (Month month : Month.values()) {
                if (month.name().startsWith(match.group(2).toUpperCase(Locale.ROOT))) {
                    return match.group(3) + "-" + month.getValue() + "-" + match.group(1) + match.group(4);
                }
            }
        }
        return text;
    }

    private static AbsoluteDate at(LocalDateTime minute, int second, long attoseconds, TimeScale utc) {
        return new AbsoluteDate(
                minute.getYear(),
                minute.getMonthValue(),
                minute.getDayOfMonth(),
                minute.getHour(),
                minute.getMinute(),
                new TimeOffset(second, attoseconds),
                utc);
    }

    private static int field(Matcher match, String name) {
        return match.group(name) == null ? 0 : Integer.parseInt(match.group(name));
    }

    private static BadInputException refuse(String text, String complaint) {
        return new BadInputException(Wording.quoted(text) + " " + complaint);
    }
}
