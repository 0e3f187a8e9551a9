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
import org.orekit.utils.Constants;
import org.vbar.environment.Almanac;
import org.vbar.input.text.Dates;
import org.vbar.input.text.Wording;
import org.vbar.storage.BadInputException;
import org.vbar.units.Quantities;
import org.vbar.units.UnitsException;

/** OMM as the JSON and CSV that CelesTrak and Space-Track serve: the standard's keywords, which Orekit reads only in KVN and XML. */
final class OmmTables {
    private static final Pattern SEPARATOR = Pattern.compile("MEAN_MOTION\"? *([,;\t])", Pattern.CASE_INSENSITIVE);

    private OmmTables() {}

    static Catalogue json(Excerpt file, Almanac almanac) {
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
                    entries.add(row.entry(almanac));
                }
            }
        } catch (IOException e) {
            throw malformed(file, "JSON", e);
        }
        return new Catalogue(file, entries);
    }

    static Catalogue csv(Excerpt file, Almanac almanac) {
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
                    cells.add(parser.getText().strip());
                }
                if (cells.stream().anyMatch("MEAN_MOTION"::equalsIgnoreCase)) {
                    header = cells;
                } else if (!header.isEmpty() && !cells.stream().allMatch(String::isEmpty)) {
                    entries.add(row(file, line, header, cells).entry(almanac));
                }
            }
        } catch (IOException e) {
            throw malformed(file, "CSV", e);
        }
        return new Catalogue(file, entries);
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
            if (!value.isBlank() && fields.put(key.toUpperCase(Locale.ROOT), value.strip()) != null) {
                throw file.refuse(line, Wording.quoted(key) + " is given twice. Keep one");
            }
        }

        Catalogue.Entry entry(Almanac almanac) {
            return new Catalogue.Entry(
                    fields.getOrDefault("OBJECT_NAME", ""), fields.getOrDefault("NORAD_CAT_ID", ""), () -> {
                        try {
                            return elements(almanac);
                        } catch (BadInputException e) {
                            throw file.refuse(line, e.faults().get(0));
                        }
                    });
        }

        private ElementSet elements(Almanac almanac) {
            OmmMessages.requireSgp4(
                    fields.getOrDefault("MEAN_ELEMENT_THEORY", "SGP4"), fields.getOrDefault("REF_FRAME", "TEME"));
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
            return ElementSet.of(
                    fields.containsKey("NORAD_CAT_ID") ? (int) number("NORAD_CAT_ID") : 0,
                    fields.containsKey("EPHEMERIS_TYPE") ? (int) number("EPHEMERIS_TYPE") : 0,
                    field("EPOCH", text -> Dates.parse(text, almanac.utc())),
                    mean,
                    almanac);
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
