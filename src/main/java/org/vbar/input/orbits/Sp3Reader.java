package org.vbar.input.orbits;

import java.io.StringReader;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.orekit.data.DataContext;
import org.orekit.data.DataSource;
import org.orekit.errors.OrekitException;
import org.orekit.files.sp3.SP3;
import org.orekit.files.sp3.SP3Coordinate;
import org.orekit.files.sp3.SP3Ephemeris;
import org.orekit.files.sp3.SP3Parser;
import org.orekit.frames.Frame;
import org.orekit.utils.IERSConventions;
import org.vbar.storage.BadInputException;

/** The precise orbits of the IGS and the laser ranging service: SP3, versions a to d. */
final class Sp3Reader {
    private static final Pattern START = Pattern.compile("#[a-z][PV]\\d{4} ");
    private static final int WIDTH = 80;

    /** Before version d there may be no more. */
    private static final int COMMENTS = 4;

    private Sp3Reader() {}

    static boolean recognizes(String head) {
        return START.matcher(head).lookingAt();
    }

    static List<Catalogue.Entry> entries(Excerpt file, FileContext context) {
        context.objectionToCentre("Earth").ifPresent(objection -> {
            throw file.refuse(objection);
        });
        return parse(file, context).getSatellites().values().stream()
                .sorted(Comparator.comparing(SP3Ephemeris::getId))
                .map(satellite ->
                        new Catalogue.Entry("SP3", satellite.getId(), "", () -> ephemeris(satellite, file, context)))
                .toList();
    }

    private static SP3 parse(Excerpt file, FileContext context) {
        DataContext data = context.almanac().context();
        // The realizations of the ITRF differ by centimetres.
        Function<String, Frame> frames = name -> name.matches("GCRF|ICRF")
                ? data.getFrames().getGCRF()
                : name.matches("J2000|EME00|EME2K")
                        ? data.getFrames().getEME2000()
                        : data.getFrames().getITRF(IERSConventions.IERS_2010, true);
        DataSource.ReaderOpener opener = () -> new StringReader(tidied(file.text()));
        if (!file.text().stripTrailing().toUpperCase(Locale.ROOT).endsWith("EOF")) {
            file.refuseCutNumber();
        }
        try {
            return new SP3Parser(
                            context.body().mu(), SP3Parser.DEFAULT_INTERPOLATION_SAMPLES, frames, data.getTimeScales())
                    .parse(new DataSource(file.file(), opener));
        } catch (RuntimeException e) {
            String cause = e instanceof OrekitException known
                    ? known.getMessage(Locale.ENGLISH).replaceAll("\\s+", " ").strip()
                    : "a line is malformed";
            throw new BadInputException(
                    file.file() + ": cannot be read as SP3: " + cause + ". Is the file damaged or cut off?");
        }
    }

    /** Orekit's segments end at any missing epoch. Those are bridged, and a flagged manoeuvre is not. */
    private static Ephemeris ephemeris(SP3Ephemeris satellite, Excerpt file, FileContext context) {
        List<SP3Coordinate> rows = satellite.getSegments().stream()
                .flatMap(segment -> segment.getCoordinates().stream())
                .filter(row -> row.getPosition().getNorm() > 0)
                .toList();
        boolean velocities = rows.stream().allMatch(row -> row.getVelocity().getNorm() > 0);
        RowTable table = new RowTable(file, context);
        for (SP3Coordinate row : rows) {
            if (velocities) {
                table.add(row, satellite.getFrame(), RowTable.NO_LINE);
                continue;
            }
            if (row.hasOrbitManeuverEvent()) {
                table.endSegment();
            }
            table.addPosition(row.getDate(), row.getPosition(), satellite.getFrame(), RowTable.NO_LINE);
        }
        return table.ephemeris();
    }

    /** Orekit reads by columns, some of them in the blanks at the end of a line, and is strict about comments. */
    private static String tidied(String text) {
        StringBuilder tidied = new StringBuilder(text.length());
        int comments = 0;
        for (String line : (Iterable<String>) text.lines()::iterator) {
            if (line.startsWith("/*") || line.startsWith("%/*")) {
                tidied.append(comments++ < COMMENTS ? "/* \n" : "");
            } else if (!line.isBlank()) {
                tidied.append(line)
                        .append(" ".repeat(Math.max(0, WIDTH - line.length())))
                        .append('\n');
            }
        }
        return tidied.toString();
    }
}
