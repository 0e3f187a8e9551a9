package org.vbar.input.orbits;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.frames.Frame;
import org.orekit.frames.Transform;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;
import org.orekit.time.TimeScales;
import org.orekit.utils.Constants;
import org.orekit.utils.TimeStampedPVCoordinates;
import org.vbar.environment.FrameName;
import org.vbar.input.text.Wording;
import org.vbar.storage.BadInputException;

/** A vector table from JPL's Horizons: plain or CSV, with or without labels, or wrapped in the JSON of its API. */
final class HorizonsReader {
    private static final String START = "$$SOE";
    private static final String END = "$$EOE";
    private static final Pattern CLOCK = Pattern.compile("(?m)^ *JD(TDB|CT|TT|UTC|UT)\\b[^*]*");
    private static final Pattern CALENDAR = Pattern.compile("A\\.D\\. (\\d{4})-(\\w{3})-(\\d\\d) ([\\d:.]+)");
    private static final Pattern TARGET = Pattern.compile("(.*?) *(?:\\(spacecraft\\) *)?(?:\\((-?\\d+)\\))?");
    private static final Pattern LABEL = Pattern.compile("[A-Z][A-Za-z_]* *=");

    /** Horizons' ecliptic is that of IAU 1976, turned from ICRF. */
    private static final double OBLIQUITY = 84381.448 * Constants.ARC_SECONDS_TO_RADIANS;

    /** A Julian date has nine decimals, which is 86 microseconds. */
    private static final double DATE_ROUNDING = 1e-4;

    private final Excerpt file;
    private final FileContext context;
    private final String header;

    private HorizonsReader(Excerpt file, FileContext context) {
        this.file = file;
        this.context = context;
        this.header = file.text().substring(0, Math.max(0, file.text().indexOf(START)));
    }

    static boolean recognizes(String text) {
        return text.contains(START) || text.contains("Target body name:");
    }

    static List<Catalogue.Entry> entries(Excerpt file, FileContext context) {
        HorizonsReader reader = new HorizonsReader(unwrapped(file), context);
        if (reader.header.isEmpty() || !file.text().contains(END)) {
            throw file.refuse(
                    file.lastLine(),
                    "a Horizons table needs its header, and " + START + " and " + END
                            + " around its rows. Is the file cut off?");
        }
        Matcher target = TARGET.matcher(reader.field("Target body name"));
        String name = target.matches() ? target.group(1) : "";
        String number = target.matches() && target.group(2) != null ? target.group(2) : "";
        return List.of(new Catalogue.Entry("Horizons table", name, number, reader::read));
    }

    private static Excerpt unwrapped(Excerpt file) {
        if (!OmmTables.isJson(file.text().stripLeading())) {
            // A spreadsheet quotes cells, and pads every line with commas.
            return new Excerpt(file.file(), 1, file.text().replace("\"", "").replaceAll("(?m)[, ]++$", ""));
        }
        try {
            return new Excerpt(
                    file.file(),
                    1,
                    new ObjectMapper().readTree(file.text()).path("result").asText());
        } catch (IOException e) {
            throw file.refuse("not valid JSON. Is the file cut off?");
        }
    }

    /** Empty if the header lacks it. */
    private String field(String name) {
        Matcher match = Pattern.compile("(?m)^ *" + name + " *:([^{\n]*)").matcher(header);
        return match.find() ? match.group(1).strip() : "";
    }

    private BadInputException refuse(String name, String remedy) {
        return file.refuse(file.lineOf(name), name + " is " + Wording.quoted(field(name)) + ". " + remedy);
    }

    private Ephemeris read() {
        Matcher clock = CLOCK.matcher(header);
        List<String> columns = clock.find()
                ? Arrays.stream(clock.group().strip().split(clock.group().contains(",") ? " *, *" : "\\s+"))
                        .toList()
                : List.of();
        if (!columns.contains("X")) {
            throw file.refuse(
                    file.lineOf(START),
                    "this Horizons table has no positions. Ask for a vector table with the state vector");
        }
        for (String name : List.of("Center body name", "Output type", "Output units", "Reference frame")) {
            if (field(name).isEmpty()) {
                throw file.refuse("the Horizons header lacks " + Wording.quoted(name) + ". Keep the whole header");
            }
        }
        if (!field("Output type").startsWith("GEOMETRIC")) {
            throw refuse("Output type", "Ask for geometric states, with no correction for light time");
        }
        if (!field("Center-site name").matches("|BODY CENTER|GEOCENTRIC")) {
            throw refuse("Center-site name", "Ask for states about the body's centre");
        }
        context.objectionToCentre(field("Center body name").replaceFirst(" *\\(-?\\d+\\)$", ""))
                .ifPresent(objection -> {
                    throw file.refuse(file.lineOf("Center body name"), objection);
                });
        TimeScales scales = context.almanac().context().getTimeScales();
        TimeScale scale = clock.group(1).startsWith("UT")
                ? scales.getUTC()
                : clock.group(1).equals("TT") ? scales.getTT() : scales.getTDB();
        return rows(columns, clock.group().contains(","), scale);
    }

    private Ephemeris rows(List<String> columns, boolean csv, TimeScale scale) {
        String units = field("Output units");
        if (!units.matches("(KM-S|KM-D|AU-D)\\b.*")) {
            throw refuse("Output units", "Ask for km and seconds");
        }
        double length = units.startsWith("AU") ? Constants.IAU_2012_ASTRONOMICAL_UNIT : 1000;
        double speed = units.startsWith("KM-S") ? length : length / Constants.JULIAN_DAY;
        Frame frame = frame();
        // In a plain table the date has a line to itself, and the numbers follow on the next.
        List<String> numbers = csv ? columns : columns.subList(columns.indexOf("X"), columns.size());
        String text = file.text();
        String[] records = text.substring(
                        header.length() + START.length(), Math.max(header.length() + START.length(), text.indexOf(END)))
                .split("(?m)^(?= *\\d{7}\\.\\d+ *(,|=|$))", -1);
        RowTable table = new RowTable(file, context);
        int line = file.lineOf(header.length());
        for (String row : records) {
            if (!row.isBlank()) {
                List<String> fields = csv
                        ? List.of(row.strip().split(" *, *"))
                        : Excerpt.fields(LABEL.matcher(row.substring(row.indexOf('\n') + 1))
                                .replaceAll(" "));
                if (fields.size() != numbers.size()) {
                    throw file.refuse(line, "has " + fields.size() + " fields under a header of " + numbers.size());
                }
                AbsoluteDate date = date(row, line, scale);
                Vector3D position = file.vector(line, fields, place(numbers, "X"), length);
                if (numbers.contains("VX")) {
                    table.add(
                            new TimeStampedPVCoordinates(
                                    date, position, file.vector(line, fields, place(numbers, "VX"), speed)),
                            frame,
                            line);
                } else {
                    table.addPosition(date, position, frame, line);
                }
            }
            line += (int) row.chars().filter(c -> c == '\n').count();
        }
        if (text.indexOf(START, header.length() + 1) >= 0) {
            throw file.refuse(line, "a second Horizons table follows. Keep one in a file");
        }
        return table.ephemeris();
    }

    private int place(List<String> columns, String x) {
        int place = Collections.indexOfSubList(columns, List.of(x, x.replace('X', 'Y'), x.replace('X', 'Z')));
        if (place < 0) {
            throw file.refuse(file.lineOf(START), "the names of the columns above this line are damaged");
        }
        return place;
    }

    /** The calendar date, which is exact for an even step, unless it is printed too coarsely to match the Julian one. */
    private AbsoluteDate date(String row, int line, TimeScale scale) {
        String julian = row.strip().split("[ ,=\n]", 2)[0];
        if (!julian.matches("24[3-9]\\d{4}\\.\\d+")) {
            throw file.refuse(line, Wording.quoted(julian) + " should be a Julian date of the space age");
        }
        AbsoluteDate date = AbsoluteDate.createJDDate(
                Integer.parseInt(julian.substring(0, 7)),
                Double.parseDouble(julian.substring(7)) * Constants.JULIAN_DAY,
                scale);
        Matcher calendar = CALENDAR.matcher(row);
        if (!calendar.find()) {
            return date;
        }
        AbsoluteDate printed = file.date(
                line,
                calendar.group(3) + " " + calendar.group(2) + " " + calendar.group(1) + " " + calendar.group(4),
                scale);
        return Math.abs(printed.durationFrom(date)) < DATE_ROUNDING ? printed : date;
    }

    /** Older tables name the plane in a field of its own. */
    private Frame frame() {
        String name = field("Reference frame");
        String plane = field("Coordinate systm");
        if (!name.matches("ICRF.*|Ecliptic of J2000.*")) {
            throw refuse("Reference frame", "Ask for ICRF or the ecliptic of J2000");
        }
        if (!plane.matches("|(Ecliptic|Earth Mean Equator) and .*Reference Epoch")) {
            throw refuse("Coordinate systm", "Ask for ICRF or the ecliptic of J2000");
        }
        Frame icrf = context.almanac().frame(FrameName.GCRF);
        return name.startsWith("Ecliptic") || plane.startsWith("Ecliptic")
                ? new Frame(
                        icrf,
                        new Transform(
                                context.epoch(),
                                new Rotation(Vector3D.PLUS_I, OBLIQUITY, RotationConvention.FRAME_TRANSFORM)),
                        "ecliptic",
                        true)
                : icrf;
    }
}
