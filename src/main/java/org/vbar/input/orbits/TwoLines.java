package org.vbar.input.orbits;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateComponents;
import org.orekit.time.TimeOffset;
import org.orekit.utils.Constants;
import org.vbar.storage.BadInputException;

/** Two-line element sets, read by their columns. Orekit's parser refuses real ones for fields that SGP4 never uses. */
final class TwoLines {
    private static final int WIDTH = 69;

    /** Each line as far as SGP4 needs it: a point or a blank must be there, and x is anything. */
    private static final List<String> LAYOUTS = List.of(
            "1 xxxxxx xxxxxxxx xxxxx.xxxxxxxx xxxxxxxxxx xxxxxxxx xxxxxxxx",
            "2 xxxxx xxx.xxxx xxx.xxxx xxxxxxx xxx.xxxx xxx.xxxx xx.xxxxxxxx");

    /** A sign, five digits after an unwritten point, and a power of ten; or no sign and a power of two digits. */
    private static final Pattern DRAG_TERM = Pattern.compile("([-+ 0]?)([ \\d]{5})([-+ \\d]\\d|[-+]\\d\\d|  )");

    private static final Pattern PLAIN_NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    /** Years of two digits count from the first satellite. */
    private static final int FIRST_YEAR = 1957;

    /** Enough of a line to tell it from a name, even if the rest is cut off. */
    private static final Pattern LINE_START = Pattern.compile("[12] [ \\w][ \\d]{3}\\d");

    private TwoLines() {}

    static List<Catalogue.Entry> entries(Excerpt file, FileContext context) {
        List<String> lines = file.text().lines().map(String::strip).toList();
        List<Catalogue.Entry> entries = new ArrayList<>();
        String name = "";
        for (int i = 0; i < lines.size(); i++) {
            String first = lines.get(i);
            if (isLine('2', first)) {
                throw file.refuse(i + 1, "line 2 of an element set has no line 1 above it");
            }
            if (isLine('1', first)) {
                Excerpt one = new Excerpt(file.file(), i + 1, first);
                do {
                    i++;
                } while (i < lines.size() && lines.get(i).isEmpty());
                if (i == lines.size() || !lines.get(i).startsWith("2 ")) {
                    throw one.refuse("line 1 of an element set has no line 2 below it. Is the file cut off?");
                }
                Excerpt two = new Excerpt(file.file(), i + 1, lines.get(i));
                entries.add(new Catalogue.Entry(
                        "TLE", name, first.substring(2, 7).strip(), () -> parse(one, two, context)));
                name = "";
            } else if (!first.isEmpty() && !first.startsWith("#")) {
                name = first.startsWith("0 ") ? first.substring(2).strip() : first;
            }
        }
        return entries;
    }

    private static boolean isLine(char number, String line) {
        return LINE_START.matcher(line).lookingAt() && line.charAt(0) == number;
    }

    private static ElementSet parse(Excerpt one, Excerpt two, FileContext context) {
        Excerpt blamed = one;
        try {
            String first = checked(1, one.text());
            epoch(first, context);
            dragTerm(first);
            blamed = two;
            return parse(one.text(), two.text(), one.file() + ":" + one.line() + ": ", context);
        } catch (BadInputException e) {
            throw blamed.refuse(e.faults().get(0));
        }
    }

    /** The place goes before a warning. A fault has none. */
    static ElementSet parse(String first, String second, String place, FileContext context) {
        String one = checked(1, first.strip());
        String two = checked(2, second.strip());
        String number = Catalogue.decimal(one.substring(2, 7).strip());
        if (!number.equals(Catalogue.decimal(two.substring(2, 7).strip()))) {
            throw new BadInputException(
                    "the two lines are of different objects, " + one.substring(2, 7) + " and " + two.substring(2, 7));
        }
        if (!hasChecksum(one) || !hasChecksum(two)) {
            context.warn(place + "the element set has no checksum, so a slip in copying it would not show");
        }
        ElementSet.Mean mean = new ElementSet.Mean(
                number("mean motion", two.substring(52, 63)) * Math.PI / (Constants.JULIAN_DAY / 2),
                number("eccentricity", "." + two.substring(26, 33).replace(' ', '0')),
                Math.toRadians(number("inclination", two.substring(8, 16))),
                Math.toRadians(number("node", two.substring(17, 25))),
                Math.toRadians(number("argument of perigee", two.substring(34, 42))),
                Math.toRadians(number("mean anomaly", two.substring(43, 51))),
                dragTerm(one));
        return ElementSet.of(Character.digit(one.charAt(62), 10), epoch(one, context), mean, context);
    }

    private static AbsoluteDate epoch(String one, FileContext context) {
        int year = FIRST_YEAR + Math.floorMod((int) number("year", one.substring(18, 20)) - FIRST_YEAR, 100);
        BigDecimal day = BigDecimal.valueOf(number("day", one.substring(20, 32)));
        if (day.intValue() < 0 || day.intValue() > 366) {
            throw new BadInputException("the element set's epoch is on day " + day.intValue() + " of the year");
        }
        long nanoseconds = day.remainder(BigDecimal.ONE)
                .multiply(BigDecimal.valueOf(86_400_000_000_000L))
                .longValue();
        return new AbsoluteDate(
                        new DateComponents(new DateComponents(year, 1), day.intValue() - 1),
                        context.almanac().utc())
                .shiftedBy(new TimeOffset(nanoseconds, TimeUnit.NANOSECONDS));
    }

    private static double dragTerm(String one) {
        String field = one.substring(53, 61);
        Matcher parts = DRAG_TERM.matcher(field);
        if (!parts.matches()) {
            // Without a point, digits out of their columns could be of any size.
            return number("B*", field.contains(".") || field.strip().equals("0") ? field : "");
        }
        String power = parts.group(3).isBlank() ? "0" : parts.group(3).strip();
        return Double.parseDouble(parts.group(1).strip() + "." + parts.group(2).replace(' ', '0') + "e" + power);
    }

    private static double number(String what, String field) {
        if (!PLAIN_NUMBER.matcher(field.strip()).matches()) {
            throw new BadInputException(
                    "the element set's " + what + " cannot be read. Copy it again, with its spaces");
        }
        return Double.parseDouble(field);
    }

    private static boolean hasChecksum(String line) {
        return line.charAt(WIDTH - 1) != ' ';
    }

    /** The line, padded or cut to its width. */
    private static String checked(int number, String given) {
        String which = "line " + number + " of the element set";
        if (!given.startsWith(number + " ")) {
            throw new BadInputException(which + " should start with \"" + number + " \"");
        }
        String layout = LAYOUTS.get(number - 1);
        String line = given + " ".repeat(WIDTH);
        if (given.length() < layout.length() || line.charAt(WIDTH) != ' ') {
            throw new BadInputException(which + " has " + given.length() + " characters, not " + WIDTH
                    + ". It is cut off or its spaces have changed: copy it again");
        }
        for (int i = 0; i < layout.length(); i++) {
            if (layout.charAt(i) != 'x' && layout.charAt(i) != line.charAt(i)) {
                throw new BadInputException("the fields of " + which + " are not in their columns, at column " + (i + 1)
                        + ". Copy it again, with its spaces");
            }
        }
        if (line.charAt(2) == 'I' || line.charAt(2) == 'O') {
            throw new BadInputException(
                    line.substring(2, 7) + " is no catalogue number: Alpha-5 leaves out the letters I and O");
        }
        int sum = line.chars()
                .limit(WIDTH - 1)
                .map(c -> c == '-' ? 1 : Math.max(0, Character.digit(c, 10)))
                .sum();
        if (hasChecksum(line) && line.charAt(WIDTH - 1) != '0' + sum % 10) {
            throw new BadInputException(which + " has a wrong checksum: it ends in " + line.charAt(WIDTH - 1)
                    + " but its digits give " + sum % 10 + ". Copy it again");
        }
        return line.substring(0, WIDTH);
    }
}
