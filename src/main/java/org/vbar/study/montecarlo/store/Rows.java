package org.vbar.study.montecarlo.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.vbar.storage.Csv;
import org.vbar.study.montecarlo.Column;
import org.vbar.study.montecarlo.Sample;
import org.vbar.units.Words;

/**
 * The lines of {@code samples.csv} or {@code sweep.csv}. A number is written so that it reads back to the same bits.
 *
 * @param keys the first columns, which say which row it is
 */
public record Rows(List<String> keys, List<Column> columns) {
    static final String FILE = "samples.csv";

    private static final String OK = "ok";
    private static final String FAILED = "failed";
    private static final String STATUS = "status";
    private static final List<String> AFTER = List.of("cause", "failed_step", "message");
    private static final Sample.Fault NO_FAULT = new Sample.Fault("", "", "");

    Rows(List<Column> columns) {
        this(List.of("index"), columns);
    }

    /** The names of the numbers under a header, if it is one with these keys. */
    public static Optional<List<String>> names(List<String> keys, byte[] header) {
        List<String> all = cells(header).stream().map(Rows::text).toList();
        int end = all.size() - AFTER.size();
        return end > keys.size()
                        && all.subList(0, keys.size()).equals(keys)
                        && all.get(keys.size()).equals(STATUS)
                        && all.subList(end, all.size()).equals(AFTER)
                ? Optional.of(all.subList(keys.size() + 1, end))
                : Optional.empty();
    }

    public byte[] header() {
        List<String> names = new ArrayList<>(keys);
        names.add(STATUS);
        columns.forEach(column -> names.add(Words.printable(column.name())));
        names.addAll(AFTER);
        return (Csv.preamble(names) + Csv.row(names)).getBytes(UTF_8);
    }

    byte[] write(Sample sample) {
        return write(List.of(sample.index()), sample);
    }

    public byte[] write(List<?> key, Sample sample) {
        List<Object> cells = new ArrayList<>(key);
        cells.add(sample.succeeded() ? OK : FAILED);
        for (int column = 0; column < columns.size(); column++) {
            double value = sample.value(column);
            if (columns.get(column).kind() == Column.Kind.FLAG && !Double.isNaN(value)) {
                cells.add((int) value);
            } else {
                cells.add(value);
            }
        }
        Sample.Fault fault = sample.fault().orElse(NO_FAULT);
        cells.addAll(List.of(fault.cause(), fault.step(), fault.message()));
        return Csv.row(cells).getBytes(UTF_8);
    }

    Optional<Sample> read(byte[] line, long index) {
        return read(line, List.of(index), index);
    }

    /** Empty if the line is not a whole row with that key. */
    public Optional<Sample> read(byte[] line, List<?> key, long index) {
        List<String> cells = cells(line);
        int first = keys.size() + 1;
        int last = first + columns.size();
        if (cells.size() != last + AFTER.size()
                || !(String.join(",", cells.subList(0, keys.size())) + "\n").equals(Csv.row(key))
                || !cells.get(keys.size()).equals(cells.get(last).isEmpty() ? OK : FAILED)) {
            return Optional.empty();
        }
        double[] values = new double[columns.size()];
        try {
            for (int column = 0; column < values.length; column++) {
                String cell = cells.get(first + column);
                values[column] = cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
            }
        } catch (NumberFormatException e) {
            return Optional.empty();
        }
        Optional<Sample.Fault> fault = cells.get(last).isEmpty()
                ? Optional.empty()
                : Optional.of(new Sample.Fault(cells.get(last), text(cells.get(last + 1)), text(cells.get(last + 2))));
        return Optional.of(new Sample(index, fault, values));
    }

    /**
     * What turns the lines under one header into those under a wider one, whose new columns stay empty. Empty if a column would be lost.
     */
    public static Optional<UnaryOperator<byte[]>> upgrade(byte[] header, byte[] wider) {
        if (Arrays.equals(header, wider)) {
            return Optional.of(UnaryOperator.identity());
        }
        List<String> old = cells(header);
        List<String> names = cells(wider);
        if (!names.containsAll(old)) {
            return Optional.empty();
        }
        int[] places = names.stream().mapToInt(old::indexOf).toArray();
        return Optional.of(line -> {
            List<String> cells = cells(line);
            return Arrays.stream(places)
                    .mapToObj(place -> place < 0 || cells.size() != old.size() ? "" : cells.get(place))
                    .collect(Collectors.joining(",", "", "\n"))
                    .getBytes(UTF_8);
        });
    }

    static String unknownColumns(Manifest manifest) {
        return "its " + FILE + " has columns that this release does not know. Use Vbar " + manifest.version()
                + " or later";
    }

    private static List<String> cells(byte[] bytes) {
        String line = new String(bytes, 0, bytes.length - 1, UTF_8);
        List<String> cells = new ArrayList<>();
        boolean quoted = false;
        int start = line.startsWith("\uFEFF") ? 1 : 0;
        for (int i = 0; i < line.length(); i++) {
            quoted ^= line.charAt(i) == '"';
            if (line.charAt(i) == ',' && !quoted) {
                cells.add(line.substring(start, i));
                start = i + 1;
            }
        }
        cells.add(line.substring(start));
        return cells;
    }

    /** Without the quotes, or the apostrophe that keeps a spreadsheet from running it. */
    private static String text(String cell) {
        String text = cell.length() > 1 && cell.startsWith("\"")
                ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"")
                : cell;
        return text.replaceFirst("^'(?=[=+@-])", "");
    }
}
