package org.vbar.input.orbits;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.frames.Frame;
import org.orekit.frames.Frames;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.orekit.utils.IERSConventions;
import org.orekit.utils.TimeStampedPVCoordinates;
import org.vbar.environment.Almanac;
import org.vbar.environment.FrameName;
import org.vbar.input.text.Wording;
import org.vbar.orbit.CentralBody;

/**
 * An STK ephemeris (.e). Orekit's parser does not serve: it refuses a day of one digit, kilometres and the keywords of
 * older versions, and passes over the central body.
 */
final class StkReader {
    private static final Pattern VERSION = Pattern.compile("(?im)^[ \t]*stk\\.v\\.\\d");
    private static final Map<String, Integer> TABLES =
            Map.of("ephemeristimepos", 3, "ephemeristimeposvel", 6, "ephemeristimeposvelacc", 9);

    /** In old files the table's keyword names the frame. */
    private static final Map<String, String> OLD_TABLES =
            Map.of("ephemerisecitimeposvel", "J2000", "ephemerisecftimeposvel", "Fixed");

    private static final Map<String, Double> UNITS =
            Map.of("meters", 1.0, "kilometers", 1000.0, "feet", 0.3048, "nauticalmiles", 1852.0);

    private record Keyword(int line, String value) {}

    private final Excerpt file;
    private final FileContext context;
    private final Map<String, Keyword> header = new HashMap<>();
    private final Iterator<String> lines;
    private int line;

    private StkReader(Excerpt file, FileContext context) {
        this.file = file;
        this.context = context;
        this.lines = file.text().lines().iterator();
    }

    static boolean recognizes(String head) {
        return VERSION.matcher(head).find();
    }

    static List<Catalogue.Entry> entries(Excerpt file, FileContext context) {
        return List.of(new Catalogue.Entry("STK ephemeris", "", "", () -> new StkReader(file, context).read()));
    }

    private Ephemeris read() {
        while (lines.hasNext()) {
            List<String> fields = next();
            String key = fields.isEmpty() ? "" : fields.get(0).toLowerCase(Locale.ROOT);
            if (OLD_TABLES.containsKey(key)) {
                header.putIfAbsent("coordinatesystem", new Keyword(line, OLD_TABLES.get(key)));
                return table(6);
            }
            if (TABLES.containsKey(key)) {
                return table(TABLES.get(key));
            }
            if (key.startsWith("ephemeris") || key.startsWith("attitude")) {
                throw file.refuse(
                        line, "STK's " + fields.get(0) + " is not read. Export an ephemeris as EphemerisTimePosVel");
            }
            if (fields.size() > 1
                    && header.put(key, new Keyword(line, String.join(" ", fields.subList(1, fields.size())))) != null
                    && !key.equals("begin")
                    && !key.equals("end")) {
                throw file.refuse(line, fields.get(0) + " is given twice. Keep one");
            }
        }
        throw file.refuse(
                file.lastLine(), "this STK file has no table of states, such as EphemerisTimePosVel. Is it cut off?");
    }

    private List<String> next() {
        line++;
        String text = lines.next();
        int comment = text.indexOf('#');
        return Excerpt.fields(comment < 0 ? text : text.substring(0, comment));
    }

    private Keyword keyword(String key, String usual) {
        return header.getOrDefault(key, new Keyword(line, usual));
    }

    private Ephemeris table(int columns) {
        refuseSlips();
        Keyword centre = keyword("centralbody", "Earth");
        context.objectionToCentre(centre.value()).ifPresent(objection -> {
            throw file.refuse(centre.line(), objection);
        });
        Frame frame = frame();
        double unit = unit();
        Function<List<String>, AbsoluteDate> clock = clock();
        RowTable table = new RowTable(file, context);
        int count = 0;
        while (lines.hasNext()) {
            List<String> fields = next();
            if (fields.isEmpty()) {
                continue;
            }
            if (fields.get(0).matches("(?i)END|BEGIN|Covariance.*")) {
                warnOfCount(count);
                return table.ephemeris();
            }
            int first = fields.size() - columns;
            if (first != 1 && !(first == 4 && header.containsKey("timeformat"))) {
                throw file.refuse(
                        line,
                        "should be a time and " + columns + " numbers"
                                + (lines.hasNext() ? "" : ". Is the file cut off?"));
            }
            AbsoluteDate date = clock.apply(fields.subList(0, first));
            Vector3D position = file.vector(line, fields, first, unit);
            if (columns == 3) {
                table.addPosition(date, position, frame, line);
            } else {
                table.add(
                        new TimeStampedPVCoordinates(date, position, file.vector(line, fields, first + 3, unit)),
                        frame,
                        line);
            }
            count++;
        }
        throw file.refuse(file.lastLine(), "the file ends before END Ephemeris. Is it cut off?");
    }

    /** Each of these has a default, so a misspelt one would pass unseen. */
    private void refuseSlips() {
        for (String known :
                List.of("CentralBody", "CoordinateSystem", "CoordinateSystemEpoch", "DistanceUnit", "TimeFormat")) {
            header.forEach((key, keyword) -> {
                if (Wording.isSlipFor(key, known.toLowerCase(Locale.ROOT))) {
                    throw file.refuse(keyword.line(), "this keyword is not known. Did you mean " + known + "?");
                }
            });
        }
    }

    private void warnOfCount(int count) {
        Keyword stated = header.get("numberofephemerispoints");
        if (stated != null && file.number(stated.line(), stated.value()) != count) {
            context.warn(file.file() + ":" + stated.line() + ": NumberOfEphemerisPoints is " + stated.value()
                    + ", but there are " + count + " rows. All are used");
        }
    }

    private double unit() {
        Keyword given = keyword("distanceunit", "Meters");
        Double unit = UNITS.get(given.value().toLowerCase(Locale.ROOT));
        if (unit == null) {
            throw file.refuse(
                    given.line(),
                    "the unit " + Wording.quoted(given.value()) + " is not read. Export in Meters or Kilometers");
        }
        return unit;
    }

    private Function<List<String>, AbsoluteDate> clock() {
        Keyword format = keyword("timeformat", "EpSec");
        if (format.value().matches("(?i)UTCG|ISO-YM?D")) {
            return time ->
                    file.date(line, String.join(" ", time), context.almanac().utc());
        }
        if (!format.value().equalsIgnoreCase("EpSec")) {
            throw file.refuse(
                    format.line(),
                    "the TimeFormat " + Wording.quoted(format.value())
                            + " is not read. Export in EpSec, UTCG or ISO-YMD");
        }
        AbsoluteDate epoch = date("ScenarioEpoch");
        return time -> {
            double seconds = file.number(line, String.join(" ", time));
            if (Math.abs(seconds) > Constants.JULIAN_CENTURY) {
                throw file.refuse(line, "is more than a century from ScenarioEpoch");
            }
            return epoch.shiftedBy(seconds);
        };
    }

    private AbsoluteDate date(String key) {
        Keyword given = header.get(key.toLowerCase(Locale.ROOT));
        if (given == null) {
            throw file.refuse(line, "the table needs " + key + " above it");
        }
        return file.date(
                given.line(),
                given.value().replaceAll("\"| UTCG", ""),
                context.almanac().utc());
    }

    private Frame frame() {
        Keyword given = keyword("coordinatesystem", "Fixed");
        if (!header.containsKey("coordinatesystem")) {
            context.warn(file.file() + " has no CoordinateSystem, so it is taken as Fixed, as STK does");
        }
        Almanac almanac = context.almanac();
        Frames stock = almanac.context().getFrames();
        String name = given.value().toLowerCase(Locale.ROOT);
        Frame frame =
                switch (name) {
                    case "j2000" -> almanac.eme2000();
                    case "icrf" -> stock.getGCRF();
                    case "fixed" -> stock.getITRF(IERSConventions.IERS_2010, true);
                    case "meanofdate", "meanofepoch" -> stock.getMOD(false);
                    case "trueofdate", "trueofepoch" -> almanac.frame(FrameName.TOD);
                    case "temeofdate", "temeofepoch" -> almanac.frame(FrameName.TEME);
                    // STK's Inertial is ICRF at the Earth only.
                    default -> name.equals("inertial") && context.body() == CentralBody.EARTH ? stock.getGCRF() : null;
                };
        if (frame == null) {
            throw file.refuse(
                    given.line(),
                    "the frame " + Wording.quoted(given.value()) + " is not read. Export in ICRF, J2000 or Fixed");
        }
        context.objectionToFrame(frame, given.value()).ifPresent(objection -> {
            throw file.refuse(given.line(), objection);
        });
        return name.endsWith("epoch")
                ? frame.getFrozenFrame(almanac.eme2000(), date("CoordinateSystemEpoch"), given.value())
                : frame;
    }
}
