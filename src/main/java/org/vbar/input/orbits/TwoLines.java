package org.vbar.input.orbits;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.orekit.errors.OrekitException;
import org.orekit.propagation.analytical.tle.TLE;
import org.vbar.environment.Almanac;
import org.vbar.storage.BadInputException;

/** Two-line element sets. Orekit parses them; this finds them in a file and says what is wrong with a bad one. */
final class TwoLines {
    private static final int WIDTH = 69;

    /** Enough of a line to tell it from a name, even if the rest is cut off. */
    private static final Pattern LINE_START = Pattern.compile("[12] [ \\w][ \\d]{3}\\d");

    private TwoLines() {}

    static Catalogue read(Excerpt file, Almanac almanac) {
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
                entries.add(new Catalogue.Entry(name, first.substring(2, 7).strip(), () -> parse(one, two, almanac)));
                name = "";
            } else if (!first.isEmpty() && !first.startsWith("#")) {
                name = first.startsWith("0 ") ? first.substring(2).strip() : first;
            }
        }
        if (entries.isEmpty()) {
            throw file.refuse("is not a TLE, OMM, OPM or OEM file, or is cut off");
        }
        return new Catalogue(file, entries);
    }

    private static boolean isLine(char number, String line) {
        return LINE_START.matcher(line).lookingAt() && line.charAt(0) == number;
    }

    private static ElementSet parse(Excerpt one, Excerpt two, Almanac almanac) {
        Excerpt blamed = one;
        try {
            checked(1, one.text());
            blamed = two;
            return parse(one.text(), two.text(), almanac);
        } catch (BadInputException e) {
            throw blamed.refuse(e.faults().get(0));
        }
    }

    static ElementSet parse(String first, String second, Almanac almanac) {
        char[] one = checked(1, first.strip()).toCharArray();
        String two = checked(2, second.strip());
        // Older sets leave out the plus sign of an exponent, and the classification.
        one[7] = one[7] == ' ' ? 'U' : one[7];
        one[50] = one[50] == ' ' ? '+' : one[50];
        one[59] = one[59] == ' ' ? '+' : one[59];
        String line = new String(one);
        if (!line.substring(2, 7).replace(' ', '0').equals(two.substring(2, 7).replace(' ', '0'))) {
            throw new BadInputException(
                    "the two lines are of different objects, " + line.substring(2, 7) + " and " + two.substring(2, 7));
        }
        if (!TLE.isFormatOK(line, two)) {
            throw new BadInputException(
                    "the fields of the element set are not in their columns. Copy it again, with its spaces");
        }
        try {
            return new ElementSet(new TLE(line, two, almanac.utc()), almanac);
        } catch (OrekitException | IllegalArgumentException e) {
            throw new BadInputException("the element set cannot be read: " + e.getMessage());
        }
    }

    private static String checked(int number, String line) {
        String which = "line " + number + " of the element set";
        if (!line.startsWith(number + " ")) {
            throw new BadInputException(which + " should start with \"" + number + " \"");
        }
        if (line.length() != WIDTH) {
            throw new BadInputException(which + " has " + line.length() + " characters, not " + WIDTH
                    + ". It is cut off or its spaces have changed: copy it again");
        }
        if (line.charAt(2) == 'I' || line.charAt(2) == 'O') {
            throw new BadInputException(
                    line.substring(2, 7) + " is no catalogue number: Alpha-5 leaves out the letters I and O");
        }
        int sum = line.chars()
                .limit(WIDTH - 1)
                .map(c -> c == '-' ? 1 : Math.max(0, Character.digit(c, 10)))
                .sum();
        if (line.charAt(WIDTH - 1) != '0' + sum % 10) {
            throw new BadInputException(which + " has a wrong checksum: it ends in " + line.charAt(WIDTH - 1)
                    + " but its digits give " + sum % 10 + ". Copy it again");
        }
        return line;
    }
}
