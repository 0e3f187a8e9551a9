package org.vbar.units;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vbar.units.Units.Unit;

/** Reads numbers and quantities. A result is always finite, and no locale has a say in it. */
public final class Quantities {
    /** Far beyond anything in Earth orbit, and small enough that products of inputs cannot overflow. */
    private static final double LARGEST = 1e15;

    private static final double SMALLEST = 1e-30;
    private static final int LONGEST_TEXT = 100;

    private static final String NUMBER = "[+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?";
    private static final Pattern QUANTITY = Pattern.compile("(" + NUMBER + ") *(.*)");
    private static final Pattern GROUPED = Pattern.compile("\\d(?:,|['’_ ](?=\\d{3}))\\d");
    private static final Pattern CLOCK =
            Pattern.compile("([+-]?)(?:(\\d+)/)?(\\d+):(\\d\\d?)(?::(\\d\\d?(?:\\.\\d*)?))?");
    private static final Pattern TIME_PART = Pattern.compile(" *(\\d+(?:\\.\\d*)?) *([A-Za-z]+)");

    private Quantities() {}

    /**
     * The SI value of a number with its unit. Zero needs no unit.
     *
     * @throws UnitsException if the text is anything else
     */
    public static double parse(String text, Dimension dimension) {
        String clean = clean(text);
        if (dimension == Dimension.TIME && clean.indexOf(':') >= 0) {
            return checked(clean, clock(clean));
        }
        Matcher match = QUANTITY.matcher(clean);
        if (!match.matches()) {
            throw new UnitsException(clean, "should be a number with a unit, such as " + dimension.example());
        }
        double number = checked(clean, Double.parseDouble(match.group(1)));
        String spelling = match.group(2);
        String wanted = "a unit of " + dimension.label() + " (" + dimension.usualUnits() + ")";
        if (spelling.isEmpty()) {
            if (number != 0) {
                throw new UnitsException(clean, "needs " + wanted);
            }
            return 0;
        }
        Unit unit = Units.find(spelling);
        if (unit == null) {
            double sum = dimension == Dimension.TIME ? sumOfTimes(clean) : Double.NaN;
            if (Double.isNaN(sum)) {
                throw new UnitsException(clean, "has an unknown unit; it needs " + wanted);
            }
            return checked(clean, sum);
        }
        if (unit.dimension() != dimension) {
            throw new UnitsException(clean, "has a unit of " + unit.dimension().label() + "; it needs " + wanted);
        }
        return checked(clean, dimension == Dimension.ANGLE ? number * unit.size() : times(number, unit.size()));
    }

    /**
     * A number that has no unit.
     *
     * @throws UnitsException if the text is anything else
     */
    public static double number(String text) {
        String clean = clean(text);
        Matcher match = QUANTITY.matcher(clean);
        if (!match.matches() || !match.group(2).isEmpty()) {
            throw new UnitsException(clean, match.matches() ? "should be a number with no unit" : "should be a number");
        }
        return checked(clean, Double.parseDouble(clean));
    }

    /** In decimal, so that 6778.137 km and 6778137 m are the same double. */
    private static double times(double number, double size) {
        return size == 1
                ? number
                : BigDecimal.valueOf(number).multiply(BigDecimal.valueOf(size)).doubleValue();
    }

    private static String clean(String text) {
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean dash = c == '\u2212' || (c >= '\u2010' && c <= '\u2013');
            plain.append(dash ? '-' : Character.isSpaceChar(c) || Character.isWhitespace(c) ? ' ' : c);
        }
        String clean = plain.toString().strip();
        if (clean.length() > LONGEST_TEXT) {
            throw new UnitsException(clean, "is too long to be a number");
        }
        Matcher grouped = GROUPED.matcher(clean);
        if (grouped.find()) {
            throw new UnitsException(
                    clean,
                    grouped.group().contains(",")
                            ? "is ambiguous: a comma may mark thousands or decimals. Write 1500 or 1.5"
                            : "has its digits in groups. Write them together, as in 1500");
        }
        return clean;
    }

    private static double checked(String text, double value) {
        if (Math.abs(value) > LARGEST) {
            throw new UnitsException(text, "is too large: the limit is 1e15 in SI units");
        }
        if (value != 0 && Math.abs(value) < SMALLEST) {
            throw new UnitsException(text, "is too small: write 0, or at least 1e-30 in SI units");
        }
        return value + 0.0; // no negative zero
    }

    /** Mission control's clock: hh:mm:ss, or days/hh:mm:ss. */
    private static double clock(String text) {
        Matcher match = CLOCK.matcher(text);
        if (!match.matches()) {
            throw new UnitsException(text, "should be a time such as 02:18:49, 1/17:07:59 or 76.9 min");
        }
        boolean hasDays = match.group(2) != null;
        if (match.group(5) == null && !hasDays) {
            throw new UnitsException(text, "is ambiguous: hours and minutes, or minutes and seconds? Write hh:mm:ss");
        }
        double days = hasDays ? Double.parseDouble(match.group(2)) : 0;
        double hours = Double.parseDouble(match.group(3));
        double minutes = Double.parseDouble(match.group(4));
        double seconds = match.group(5) == null ? 0 : Double.parseDouble(match.group(5));
        if (minutes >= 60 || seconds >= 60 || (hasDays && hours >= 24)) {
            throw new UnitsException(
                    text, "is not on the clock: minutes and seconds stay under 60, and hours after a day under 24");
        }
        double total = ((days * 24 + hours) * 60 + minutes) * 60 + seconds;
        return match.group(1).equals("-") ? -total : total;
    }

    /** As in "1 h 30 min", largest unit first; NaN if the text is not of that form. */
    private static double sumOfTimes(String text) {
        Matcher part = TIME_PART.matcher(text);
        int from = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        double previous = Double.POSITIVE_INFINITY;
        double sum = 0;
        while (from < text.length()) {
            Unit unit = part.region(from, text.length()).lookingAt() ? Units.find(part.group(2)) : null;
            if (unit == null || unit.dimension() != Dimension.TIME || unit.size() >= previous) {
                return Double.NaN;
            }
            sum += times(checked(text, Double.parseDouble(part.group(1))), unit.size());
            previous = unit.size();
            from = part.end();
        }
        return text.startsWith("-") ? -sum : sum;
    }
}
