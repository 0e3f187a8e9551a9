package org.vbar.environment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orekit.time.DateComponents;
import org.vbar.storage.PlainText;
import org.vbar.units.Words;

/**
 * A day in one of CelesTrak's tables, which come as text in sections and as CSV.
 *
 * @param heading in a text file, the section's name alone; in CSV, the names of the columns
 */
record CelesTrakRow(String file, int line, List<String> heading, List<String> cells) {
    private static final Pattern DATE = Pattern.compile("(\\d{4})[-/ ](\\d\\d?)[-/ ](\\d\\d?)([T ]00:00.*)?");
    private static final Pattern CSV_HEADER = Pattern.compile("(?i)(?:DAT|AP_AVG|F10\\.7_OBS|MJD)\"? *([,;\\t])");
    private static final Pattern BLANKS = Pattern.compile("\\s+");

    static List<CelesTrakRow> allOf(DataFile file) {
        String text = PlainText.clean(file.text());
        Matcher header = CSV_HEADER.matcher(text);
        List<String> lines = text.lines().map(String::strip).toList();
        List<CelesTrakRow> rows = header.find() && !text.contains("BEGIN OBSERVED")
                ? csv(file.name(), text.lines().toList(), header.group(1))
                : sections(file.name(), lines);
        if (rows.isEmpty()) {
            throw DataFile.damaged(file.name(), "it holds no rows");
        }
        return rows;
    }

    private static List<CelesTrakRow> sections(String file, List<String> lines) {
        List<CelesTrakRow> rows = new ArrayList<>();
        List<String> section = List.of();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (line.startsWith("BEGIN ")) {
                section = line.contains("NGA")
                        ? List.of()
                        : List.of(line.substring("BEGIN ".length()).strip());
            } else if (line.startsWith("END")) {
                section = List.of();
            } else if (!section.isEmpty() && !line.isEmpty() && !line.startsWith("#") && !line.startsWith("NUM_")) {
                rows.add(new CelesTrakRow(file, i + 1, section, List.of(BLANKS.split(line))));
            }
        }
        return rows;
    }

    private static List<CelesTrakRow> csv(String file, List<String> lines, String separator) {
        List<CelesTrakRow> rows = new ArrayList<>();
        List<String> names = List.of();
        for (int i = 0; i < lines.size(); i++) {
            // Where a spreadsheet separates fields by something else, its commas are decimal.
            List<String> cells = Arrays.stream(lines.get(i)
                            .replace("\"", "")
                            .toUpperCase(Locale.ROOT)
                            .split(separator, -1))
                    .map(cell -> cell.strip().replace(',', '.'))
                    .toList();
            if (cells.contains("DATE")) {
                names = cells;
            } else if (!names.isEmpty()
                    && !cells.stream().allMatch(String::isEmpty)
                    && !cells.get(0).startsWith("#")) {
                CelesTrakRow row = new CelesTrakRow(file, i + 1, names, cells);
                if (cells.stream().skip(names.size()).anyMatch(cell -> !cell.isEmpty())
                        || names.stream().skip(cells.size()).anyMatch(name -> !name.isEmpty())) {
                    throw row.damaged("it has " + cells.size() + " fields under a header of " + names.size());
                }
                rows.add(row);
            }
        }
        return rows;
    }

    boolean isCsv() {
        return heading.size() > 1;
    }

    String section() {
        return heading.get(0);
    }

    String cell(String column) {
        if (!heading.contains(column)) {
            throw damaged("the table has no column " + column);
        }
        return cells.get(heading.indexOf(column));
    }

    /** The modified Julian day. */
    int day() {
        String text = isCsv() ? cell("DATE") : String.join(" ", cells.subList(0, Math.min(3, cells.size())));
        Matcher date = DATE.matcher(text);
        if (!date.matches()) {
            throw damaged("the date should have the year first, as in 2026-03-01");
        }
        try {
            int year = Integer.parseInt(date.group(1));
            if (year < 1950 || year > 2199) {
                throw damaged("the year " + year + " is not of the space age");
            }
            return new DateComponents(year, Integer.parseInt(date.group(2)), Integer.parseInt(date.group(3))).getMJD();
        } catch (IllegalArgumentException e) {
            throw damaged(text + " is not on the calendar");
        }
    }

    /** From a named column in CSV, and else from a place in the row, counted from its end if negative. */
    double number(String column, int place, double least, double most) {
        String text = isCsv() ? cell(column) : cells.get(place < 0 ? cells.size() + place : place);
        try {
            double value = Double.parseDouble(text);
            if (value >= least && value <= most) {
                return value;
            }
        } catch (NumberFormatException e) {
            throw damaged(column + " should be a number");
        }
        throw damaged(column + " should be from " + Words.number(least) + " to " + Words.number(most));
    }

    MissingDataException damaged(String cause) {
        return DataFile.damaged(file + ":" + line, cause);
    }
}
