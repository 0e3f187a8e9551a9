package org.vbar.environment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orekit.data.DataProvidersManager;
import org.orekit.errors.OrekitException;
import org.orekit.frames.EOPEntry;
import org.orekit.frames.EopDataType;
import org.orekit.frames.EopHistoryLoader;
import org.orekit.frames.ITRFVersion;
import org.orekit.frames.ITRFVersionLoader;
import org.orekit.frames.LazyLoadedEop;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateComponents;
import org.orekit.time.TimeScales;
import org.orekit.utils.Constants;
import org.orekit.utils.IERSConventions;

/** The Earth's measured orientation, day by day, from whichever file knows each day best. */
final class EarthOrientation {
    /** Days that may be missing between two rows. */
    private static final int LONGEST_GAP = 5;

    /** Corrections to the IAU 2000 pole are far smaller than this. Larger ones are to the 1980 theory, and do not apply. */
    private static final double LARGEST_CORRECTION = 0.005 * Constants.ARC_SECONDS_TO_RADIANS;

    private static final int CELESTRAK_FIELDS = 13;

    private record FiledEntry(String file, EOPEntry entry) {
        boolean isPredicted() {
            return entry.getEopDataType() == EopDataType.PREDICTED;
        }
    }

    private final NavigableMap<Integer, FiledEntry> days = new TreeMap<>();
    /** The row after each gap, by the day before it. */
    private final NavigableMap<Integer, FiledEntry> gaps = new TreeMap<>();

    private final TimeScales scales;

    /** A measurement beats a prediction, and of two alike, that of the file with the later measurements wins. */
    EarthOrientation(List<DataFile> files, TimeScales scales) {
        this.scales = scales;
        List<DataFile> versions = files.stream()
                .filter(file -> file.format() == DataFormat.ITRF_VERSIONS)
                .toList();
        files.stream()
                .filter(file -> file.format().isOrientation())
                .map(file -> read(file, versions))
                .sorted(Comparator.comparingInt(EarthOrientation::lastMeasured)
                        .thenComparing(table -> table.get(0).entry().getDx() != 0)
                        .reversed())
                .forEachOrdered(table -> table.forEach(row -> days.merge(
                        row.entry().getMjd(),
                        row,
                        (fresher, other) -> fresher.isPredicted() && !other.isPredicted() ? other : fresher)));
        for (FiledEntry row : List.copyOf(days.values())) {
            Optional.ofNullable(days.lowerEntry(row.entry().getMjd()))
                    .ifPresent(before -> bridge(before.getValue().entry(), row));
        }
    }

    /** Orekit refuses a long gap, and one Bulletin A has such a gap in it. The days between go on a straight line. */
    private void bridge(EOPEntry first, FiledEntry next) {
        EOPEntry last = next.entry();
        int span = last.getMjd() - first.getMjd();
        for (int day = 1; day < span && span > LONGEST_GAP; day++) {
            double share = day / (double) span;
            AbsoluteDate date = midnight(first.getMjd() + day);
            // UT1 - UTC jumps at a leap second, and UT1 - TAI does not.
            double ut1 = (1 - share) * (first.getUT1MinusUTC() + utcOffset(first.getDate()))
                    + share * (last.getUT1MinusUTC() + utcOffset(last.getDate()))
                    - utcOffset(date);
            EOPEntry filled = new EOPEntry(
                    first.getMjd() + day,
                    ut1,
                    first.getLOD(),
                    (1 - share) * first.getX() + share * last.getX(),
                    (1 - share) * first.getY() + share * last.getY(),
                    0,
                    0,
                    0,
                    0,
                    0,
                    0,
                    first.getITRFType(),
                    date,
                    EopDataType.PREDICTED);
            days.put(filled.getMjd(), new FiledEntry(next.file(), filled));
        }
        if (span > LONGEST_GAP) {
            gaps.put(first.getMjd(), next);
        }
    }

    private double utcOffset(AbsoluteDate date) {
        return scales.getUTC().offsetFromTAI(date).toDouble();
    }

    private AbsoluteDate midnight(int day) {
        return new AbsoluteDate(calendar(day), scales.getUTC());
    }

    private static int lastMeasured(List<FiledEntry> table) {
        return table.stream()
                .filter(row -> !row.isPredicted())
                .mapToInt(row -> row.entry().getMjd())
                .max()
                .orElse(0);
    }

    private List<FiledEntry> read(DataFile file, List<DataFile> versions) {
        List<EOPEntry> entries =
                file.format() == DataFormat.CELESTRAK_ORIENTATION ? celesTrak(file) : iers(file, versions);
        if (entries.isEmpty()) {
            throw DataFile.damaged(file.name(), "it holds no rows");
        }
        boolean ofOldTheory = 2
                        * entries.stream()
                                .filter(entry -> Math.abs(entry.getDx()) > LARGEST_CORRECTION)
                                .count()
                > entries.size() / 2;
        return entries.stream()
                .map(entry -> new FiledEntry(file.name(), ofOldTheory ? uncorrected(entry) : entry))
                .toList();
    }

    private List<EOPEntry> iers(DataFile file, List<DataFile> versions) {
        DataProvidersManager alone = new DataProvidersManager();
        alone.addProvider(DataFile.provider(
                Stream.concat(Stream.of(file), versions.stream()).toList()));
        if (file.format() == DataFormat.FINALS) {
            // The usual file, and a long one: its parser is public, which saves building a history twice.
            List<EOPEntry> entries = new ArrayList<>();
            var parser = EopHistoryLoader.Parser.newFinalsColumnsParser(
                    IERSConventions.IERS_2010,
                    new ITRFVersionLoader(ITRFVersionLoader.SUPPORTED_NAMES, alone),
                    scales,
                    true);
            alone.feed(
                    file.format().orekitName(), (EveryFile) (input, name) -> entries.addAll(parser.parse(input, name)));
            // Orekit gives zeros for what a row lacks: all of it past the predictions, and a part where the file is cut
            // off.
            entries.removeIf(entry -> entry.getEopDataType() == EopDataType.UNKNOWN && entry.getX() == 0);
            if (!entries.isEmpty()
                    && entries.get(entries.size() - 1).getUT1MinusUTC() == 0
                    && entries.get(0).getUT1MinusUTC() != 0) {
                throw DataFile.damaged(file.name(), "its last row is cut off");
            }
            return entries;
        }
        LazyLoadedEop loader = new LazyLoadedEop(alone);
        loader.setEOPContinuityThreshold(Double.POSITIVE_INFINITY);
        try {
            return loader.getEOPHistory(IERSConventions.IERS_2010, true, scales).getEntries();
        } catch (OrekitException e) {
            throw DataFile.damaged(file.name(), e.getMessage(Locale.ENGLISH));
        }
    }

    private List<EOPEntry> celesTrak(DataFile file) {
        var converter = IERSConventions.IERS_2010.getNutationCorrectionConverter(scales);
        double arcsecond = Constants.ARC_SECONDS_TO_RADIANS;
        List<EOPEntry> entries = new ArrayList<>();
        for (CelesTrakRow row : CelesTrakRow.allOf(file)) {
            if (!row.isCsv() && row.cells().size() != CELESTRAK_FIELDS) {
                throw row.damaged("it has " + row.cells().size() + " fields, not " + CELESTRAK_FIELDS);
            }
            // A spreadsheet rewrites dates, but leaves their numbers.
            int day = (int) row.number("MJD", 3, 30_000, 130_000);
            if (!row.isCsv() && day != row.day()) {
                throw row.damaged("the date and the MJD differ");
            }
            AbsoluteDate date = midnight(day);
            double dx = arcsecond * row.number("DX", 10, -1, 1);
            double dy = arcsecond * row.number("DY", 11, -1, 1);
            double[] nutation = converter.toEquinox(date, dx, dy);
            boolean predicted = (row.isCsv() ? row.cell("DATA_TYPE") : row.section()).startsWith("P");
            entries.add(new EOPEntry(
                    day,
                    row.number("UT1-UTC", 6, -1, 1),
                    row.number("LOD", 7, -0.01, 0.01),
                    arcsecond * row.number("X", 4, -2, 2),
                    arcsecond * row.number("Y", 5, -2, 2),
                    Double.NaN,
                    Double.NaN,
                    nutation[0],
                    nutation[1],
                    dx,
                    dy,
                    ITRFVersion.ITRF_2020,
                    date,
                    predicted ? EopDataType.PREDICTED : EopDataType.FINAL));
        }
        return entries;
    }

    private static EOPEntry uncorrected(EOPEntry e) {
        return new EOPEntry(
                e.getMjd(),
                e.getUT1MinusUTC(),
                e.getLOD(),
                e.getX(),
                e.getY(),
                e.getXRate(),
                e.getYRate(),
                0,
                0,
                0,
                0,
                e.getITRFType(),
                e.getDate(),
                e.getEopDataType());
    }

    boolean isEmpty() {
        return days.isEmpty();
    }

    /** For the IERS conventions of 2010. */
    List<EOPEntry> entries() {
        return days.values().stream().map(FiledEntry::entry).toList();
    }

    /** Each file that serves a span. */
    List<UsedFile> sources(AbsoluteDate from, AbsoluteDate to) {
        if (isEmpty() || day(from) >= days.lastKey() || day(to) < days.firstKey()) {
            return List.of();
        }
        int first = Objects.requireNonNullElse(days.floorKey(day(from)), days.firstKey());
        return days.subMap(first, true, day(to), true).values().stream()
                .collect(Collectors.groupingBy(FiledEntry::file, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(file -> new UsedFile(
                        "earth_orientation",
                        file.getKey(),
                        (file.getValue().stream().anyMatch(FiledEntry::isPredicted) ? "predicted" : "measured")
                                + " UT1 and polar motion"))
                .toList();
    }

    /** Where there are rows, but they do not cover a span. */
    List<String> warnings(AbsoluteDate from, AbsoluteDate to) {
        List<String> warnings = new ArrayList<>();
        if (!isEmpty() && (day(from) < days.firstKey() || day(to) >= days.lastKey())) {
            warnings.add(days.lastEntry().getValue().file() + ": the Earth's orientation is known from "
                    + calendar(days.firstKey()) + " to " + calendar(days.lastKey())
                    + ". Outside that it is uncorrected, which can turn an Earth-fixed state by 450 m in low orbit");
        }
        gaps.headMap(day(to), true).forEach((before, next) -> {
            if (next.entry().getMjd() > day(from)) {
                warnings.add(next.file() + ": the Earth's orientation is missing between " + calendar(before) + " and "
                        + calendar(next.entry().getMjd()) + ", and is filled in from those two days");
            }
        });
        return warnings;
    }

    private int day(AbsoluteDate date) {
        return date.getComponents(scales.getUTC()).getDate().getMJD();
    }

    private static DateComponents calendar(int day) {
        return new DateComponents(DateComponents.MODIFIED_JULIAN_EPOCH, day);
    }
}
