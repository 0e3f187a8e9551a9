package org.vbar.input.orbits;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.vbar.input.text.Dates;
import org.vbar.input.text.Wording;
import org.vbar.storage.BadInputException;
import org.vbar.units.Quantities;
import org.vbar.units.UnitsException;

/** OMM as the JSON and CSV that CelesTrak and Space-Track serve: the standard's keywords, which Orekit reads only in KVN and XML. */
final class OmmTables {
    private static final Pattern JSON = Pattern.compile("\\{|\\[\\s*([{\\]]|\\z)");
    private static final Pattern HEADING =
            Pattern.compile("MEAN_MOTION\"? *[,;\t]|[,;\t] *\"?MEAN_MOTION", Pattern.CASE_INSENSITIVE);
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+]?\\d*,\\d+([eE][-+]?\\d+)?");
    private static final Pattern SEPARATOR =
            Pattern.compile("(?:MEAN_MOTION|ECCENTRICITY)\"? *([,;\t])", Pattern.CASE_INSENSITIVE);

    private OmmTables() {}

    static boolean isJson(String head) {
        return JSON.matcher(head).lookingAt();
    }

    static boolean isCsv(String head) {
        return HEADING.matcher(head).find();
    }

    static List<Catalogue.Entry> json(Excerpt file, FileContext context) {
        List<Catalogue.Entry> entries = new ArrayList<>();
        try (JsonParser parser = new JsonFactory().createParser(file.text())) {
            while (parser.nextToken() != null) {
                if (parser.hasToken(JsonToken.START_OBJECT)) {
                    Row row = new Row(file, parser.currentTokenLocation().getLineNr(), new HashMap<>());
                    while (parser.nextToken() == JsonToken.FIELD_NAME) {
                        String key = parser.currentName();
                        JsonToken value = parser.nextToken();
                        row.put(key, value == JsonToken.VALUE_NULL ? "" : parser.getText());
                        parser.skipChildren();
                    }
                    entries.add(row.entry(context));
                }
            }
        } catch (IOException e) {
            throw malformed(file, "JSON", e);
        }
        return entries;
    }

    static List<Catalogue.Entry> csv(Excerpt file, FileContext context) {
        Matcher separator = SEPARATOR.matcher(file.text());
        char between = separator.find() ? separator.group(1).charAt(0) : ',';
        List<Catalogue.Entry> entries = new ArrayList<>();
        List<String> header = List.of();
        try (CsvParser parser = new CsvFactory().createParser(file.text())) {
            parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(between));
            parser.enable(CsvParser.Feature.TRIM_SPACES);
            while (parser.nextToken() != null) {
                List<String> cells = new ArrayList<>();
                int line = 0;
                while (parser.nextToken() == JsonToken.VALUE_STRING) {
                    line = parser.currentTokenLocation().getLineNr();
                    String cell = parser.getText().strip();
                    // Where a spreadsheet separates fields by something else, its commas are decimal.
                    cells.add(between != ',' && DECIMAL_COMMA.matcher(cell).matches() ? cell.replace(',', '.') : cell);
                }
                if (cells.stream().anyMatch("MEAN_MOTION"::equalsIgnoreCase)) {
                    header = cells;
                } else if (!header.isEmpty() && !cells.stream().allMatch(String::isEmpty)) {
                    entries.add(row(file, line, header, cells).entry(context));
                }
            }
        } catch (IOException e) {
            throw malformed(file, "CSV", e);
        }
        return entries;
    }

    private static Row row(Excerpt file, int line, List<String> header, List<String> cells) {
        boolean surplus = cells.stream().skip(header.size()).anyMatch(cell -> !cell.isEmpty());
        if (surplus || header.stream().skip(cells.size()).anyMatch(name -> !name.isEmpty())) {
            throw file.refuse(
                    line,
                    "has " + cells.size() + " fields under a header of " + header.size()
                            + (surplus ? ". Is there a comma in a number or a name?" : ". Is the file cut off?"));
        }
        Row row = new Row(file, line, new HashMap<>());
        for (int i = 0; i < Math.min(header.size(), cells.size()); i++) {
            row.put(header.get(i), cells.get(i));
        }
        return row;
    }

    private static BadInputException malformed(Excerpt file, String format, IOException e) {
        int line = e instanceof JsonProcessingException json && json.getLocation() != null
                ? json.getLocation().getLineNr()
                : 1;
        return file.refuse(line, "not valid " + format + ". Is the file cut off?");
    }

    private record Row(Excerpt file, int line, Map<String, String> fields) {
        void put(String key, String value) {
            if (!key.isBlank() && !value.isBlank() && fields.put(key.toUpperCase(Locale.ROOT), value.strip()) != null) {
                throw file.refuse(line, Wording.quoted(key) + " is given twice. Keep one");
            }
        }

        Catalogue.Entry entry(FileContext context) {
            // pandas writes a column of whole numbers with a gap in it as 25544.0.
            String number = fields.getOrDefault("NORAD_CAT_ID", "").replaceFirst("\\.0*$", "");
            return new Catalogue.Entry("OMM", fields.getOrDefault("OBJECT_NAME", ""), number, () -> {
                try {
                    return elements(context);
                } catch (BadInputException e) {
                    throw file.refuse(line, e.faults().get(0));
                }
            });
        }

        private ElementSet elements(FileContext context) {
            OmmReader.objection(
                            fields.getOrDefault("MEAN_ELEMENT_THEORY", "SGP4"),
                            fields.getOrDefault("REF_FRAME", "TEME"))
                    .ifPresent(objection -> {
                        throw new BadInputException(objection);
                    });
            if (!fields.getOrDefault("TIME_SYSTEM", "UTC").equalsIgnoreCase("UTC")) {
                throw new BadInputException("TIME_SYSTEM should be UTC");
            }
            ElementSet.Mean mean = new ElementSet.Mean(
                    number("MEAN_MOTION") * 2 * Math.PI / Constants.JULIAN_DAY,
                    number("ECCENTRICITY"),
                    Math.toRadians(number("INCLINATION")),
                    Math.toRadians(number("RA_OF_ASC_NODE")),
                    Math.toRadians(number("ARG_OF_PERICENTER")),
                    Math.toRadians(number("MEAN_ANOMALY")),
                    number("BSTAR"));
            AbsoluteDate epoch =
                    field("EPOCH", text -> Dates.parse(text, context.almanac().utc()));
            if (field("EPOCH", text -> text.indexOf(':') == text.lastIndexOf(':'))) {
                context.warn(file.file() + ":" + line
                        + ": EPOCH has no seconds. If a spreadsheet dropped them, the object is up to 450 km off");
            }
            return ElementSet.of(
                    fields.containsKey("EPHEMERIS_TYPE") ? (int) number("EPHEMERIS_TYPE") : 0, epoch, mean, context);
        }

        private double number(String key) {
            return field(key, Quantities::number);
        }

        private <T> T field(String key, Function<String, T> parser) {
            String text = fields.get(key);
            if (text == null) {
                throw new BadInputException("an OMM needs " + key);
            }
            try {
                return parser.apply(text);
            } catch (UnitsException | BadInputException e) {
                throw new BadInputException(key + ": " + e.getMessage());
            }
        }
    }
}
