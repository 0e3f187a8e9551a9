package org.vbar.output.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.OptionalDouble;
import org.vbar.storage.Json;

/**
 * Compact JSON that is safe within a script element. It takes maps, iterables, optionals, text, booleans, numbers and
 * arrays of numbers. A number that is not finite becomes null, which breaks a line. A {@code float[]} is written to six
 * figures, the size for curves; a double to twelve, the size for times.
 */
final class Embedded {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .build();
    private static final int FLOAT_FIGURES = 6;
    private static final int DOUBLE_FIGURES = 12;

    /** The largest power of ten that a double holds exactly. */
    private static final int EXACT_POWER = 22;

    private Embedded() {}

    static String json(Object tree) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(text)) {
            Json.write(json, tree, Embedded::leaf);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        // Only a "<" can end a script element or open a comment in one, and JSON has it only within strings.
        return text.toString().replace("<", "\\u003c");
    }

    private static void leaf(JsonGenerator json, Object value) throws IOException {
        if (value instanceof float[] || value instanceof double[] || value instanceof int[]) {
            json.writeStartArray();
            numbers(json, value);
            json.writeEndArray();
        } else if (value instanceof OptionalDouble optional) {
            number(json, optional.orElse(Double.NaN), DOUBLE_FIGURES);
        } else if (value instanceof Long whole) {
            json.writeNumber(whole);
        } else if (value instanceof Number number) {
            number(json, number.doubleValue(), value instanceof Float ? FLOAT_FIGURES : DOUBLE_FIGURES);
        } else {
            json.writeString(value.toString());
        }
    }

    private static void numbers(JsonGenerator json, Object array) throws IOException {
        if (array instanceof float[] floats) {
            for (float value : floats) {
                number(json, value, FLOAT_FIGURES);
            }
        } else if (array instanceof double[] doubles) {
            for (double value : doubles) {
                number(json, value, DOUBLE_FIGURES);
            }
        } else {
            for (int value : (int[]) array) {
                json.writeNumber(value);
            }
        }
    }

    private static void number(JsonGenerator json, double value, int figures) throws IOException {
        if (!Double.isFinite(value)) {
            json.writeNull();
            return;
        }
        double rounded = value;
        if (value != 0) {
            int decimals = figures - 1 - (int) Math.floor(Math.log10(Math.abs(value)));
            double scale = Math.pow(10, Math.min(EXACT_POWER, Math.abs(decimals)));
            rounded = decimals < 0 ? Math.rint(value / scale) * scale : Math.rint(value * scale) / scale;
        }
        if (rounded == (long) rounded) {
            json.writeNumber((long) rounded);
        } else {
            json.writeNumber(rounded);
        }
    }
}
