package org.vbar.storage;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.Writer;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** RFC 4180 rows that pandas and Excel open as they are. A missing or non-finite value is an empty cell. */
public final class Csv {
    /** Excel needs it to read UTF-8, and plain ASCII files do not get one. */
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private Csv() {}

    /**
     * Writes a header and rows.
     *
     * @param texts all the user's words that the file will hold
     */
    public static void write(
            Writer out, Collection<String> header, Iterable<? extends Collection<?>> rows, List<String> texts)
            throws IOException {
        out.write(preamble(texts));
        out.write(row(header));
        for (Collection<?> row : rows) {
            out.write(row(row));
        }
    }

    /** What a file that holds these texts must start with. */
    public static String preamble(List<String> texts) {
        return texts.stream().flatMapToInt(String::chars).allMatch(c -> c < 128) ? "" : String.valueOf(BYTE_ORDER_MARK);
    }

    /** With its line end. */
    public static String row(Collection<?> cells) {
        StringBuilder line = new StringBuilder();
        String separator = "";
        for (Object cell : cells) {
            line.append(separator).append(cell(cell));
            separator = ",";
        }
        return line.append('\n').toString();
    }

    private static String cell(Object value) {
        if (value instanceof Optional<?> optional) {
            return optional.map(Csv::cell).orElse("");
        }
        if (value instanceof Double number) {
            return Double.isFinite(number) ? NumberOutput.toString(number + 0.0, true) : "";
        }
        return value instanceof String text ? text(text) : value.toString();
    }

    /** A spreadsheet would run a cell that starts like a formula, unless an apostrophe comes first. */
    private static String text(String text) {
        String safe = !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
        boolean plain = safe.chars().noneMatch(c -> ",;\"\t\r\n".indexOf(c) >= 0);
        return plain ? safe : '"' + safe.replace("\"", "\"\"") + '"';
    }
}
