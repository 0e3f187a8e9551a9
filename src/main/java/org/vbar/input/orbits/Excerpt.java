package org.vbar.input.orbits;

import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;
import org.vbar.input.text.Dates;
import org.vbar.input.text.Wording;
import org.vbar.storage.BadInputException;

/** A piece of a file, and the line on which it starts. */
record Excerpt(String file, int line, String text) {
    private static final Pattern LAST_THREE_DECIMALS =
            Pattern.compile("\\.(\\S+)[ \t]+\\S*\\.(\\S+)[ \t]+[-+]?\\d*+\\.?+(\\S*)\\z");

    BadInputException refuse(String message) {
        return refuse(line, message);
    }

    BadInputException refuse(int atLine, String message) {
        return new BadInputException(file + ":" + atLine + ": " + message);
    }

    /** The line that holds a character of the text. */
    int lineOf(int index) {
        return line + (int) text.chars().limit(index).filter(c -> c == '\n').count();
    }

    int lastLine() {
        return lineOf(text.stripTrailing().length());
    }

    /** The first line that holds a word, or else the first of all. */
    int lineOf(String word) {
        return lineOf(Math.max(0, text.indexOf(word)));
    }

    /** A number in a row of a table. */
    double number(int atLine, String field) {
        try {
            // Fortran writes the exponent with a D.
            double value = Double.parseDouble(field.replace('D', 'E').replace('d', 'E'));
            if (Double.isFinite(value)) {
                return value;
            }
        } catch (NumberFormatException e) {
            throw notANumber(atLine, field);
        }
        throw notANumber(atLine, field);
    }

    /** Three fields of a row, times a unit. */
    Vector3D vector(int atLine, List<String> fields, int first, double unit) {
        return new Vector3D(
                unit * number(atLine, fields.get(first)),
                unit * number(atLine, fields.get(first + 1)),
                unit * number(atLine, fields.get(first + 2)));
    }

    AbsoluteDate date(int atLine, String field, TimeScale scale) {
        try {
            return Dates.parse(field, scale);
        } catch (BadInputException e) {
            throw refuse(atLine, e.faults().get(0));
        }
    }

    /** What blanks separate in a line. */
    static List<String> fields(String row) {
        List<String> fields = new ArrayList<>();
        for (StringTokenizer words = new StringTokenizer(row); words.hasMoreTokens(); ) {
            fields.add(words.nextToken());
        }
        return fields;
    }

    private BadInputException notANumber(int atLine, String field) {
        return refuse(atLine, Wording.quoted(field) + " should be a number");
    }

    /** A table that ends inside its last number would pass for whole, with a wrong velocity. */
    void refuseCutNumber() {
        Matcher tail = LAST_THREE_DECIMALS.matcher(text.substring(Math.max(0, text.length() - 100)));
        if (tail.find()
                && tail.group(1).length() == tail.group(2).length()
                && tail.group(3).length() < tail.group(2).length()) {
            throw refuse(
                    lastLine(), "the last number is short of digits and no line end follows. Is the file cut off?");
        }
    }
}
