package org.vbar.release;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What a program that reads a release's results would miss, or find changed, in today's. Additions are no difference. */
final class Differences {
    private static final Path CORRECTIONS = Path.of("src/test/resources/org/vbar/release/corrections.yaml");

    /** By a field's unit: a little over the tolerance to which burns are solved, and what that comes to in two days. */
    private static final Map<String, Double> TOLERANCES =
            Map.of("_mps", 0.001, "_m", 1.0, "_km", 0.001, "_s", 0.1, "_kg", 0.05, "_deg", 0.01);

    /** Texts that programs act on. The others are for people, and may be reworded. */
    private static final Set<String> KEYWORDS =
            Set.of("name", "type", "status", "cause", "step", "from", "to", "phase", "engine", "rule", "pass", "model");

    /** Tables with a row for each thing asked for. The others sample a flight, so only their columns are held. */
    private static final Set<String> FIXED_ROWS = Set.of("steps.csv", "samples.csv", "intercepts.csv");

    /** A released result that was wrong. The case and the field are regular expressions. */
    record Correction(String in, String field, double by, String reason) {}

    private final List<Correction> corrections;
    private final List<String> found = new ArrayList<>();

    Differences(String name) throws IOException {
        this(name, List.of(new YAMLMapper().readValue(CORRECTIONS.toFile(), Correction[].class)));
    }

    Differences(String name, List<Correction> all) {
        corrections = all.stream().filter(one -> name.matches(one.in())).toList();
    }

    List<String> found() {
        return found;
    }

    Differences folders(Path released, Path today) throws IOException {
        try (Stream<Path> files = Files.list(released)) {
            for (Path file : files.sorted().toList()) {
                String name = file.getFileName().toString();
                Path other = today.resolve(name);
                if (!Files.exists(other)) {
                    found.add(name + " is no longer written");
                } else if (name.endsWith(".json")) {
                    trees(
                            name,
                            new ObjectMapper().readTree(file.toFile()),
                            new ObjectMapper().readTree(other.toFile()));
                } else if (name.endsWith(".csv")) {
                    tables(name, rows(file), rows(other));
                }
            }
        }
        return this;
    }

    Differences trees(String path, JsonNode released, JsonNode today) {
        if (released.getNodeType() != today.getNodeType()) {
            differs(path, released, today);
        } else if (released.isObject()) {
            released.properties()
                    .forEach(field -> trees(path + "." + field.getKey(), field.getValue(), today.path(field.getKey())));
        } else if (released.isArray() && !path.endsWith(".warnings")) {
            if (released.size() != today.size()) {
                differs(path + ".length", released.size(), today.size());
            }
            for (int i = 0; i < Math.min(released.size(), today.size()); i++) {
                String name = released.get(i).path("name").asText(String.valueOf(i));
                trees(path + "[" + name + "]", released.get(i), today.get(i));
            }
        } else if (released.isNumber()) {
            if (Math.abs(released.asDouble() - today.asDouble()) > tolerance(path)) {
                found.add(path + " was " + released + " and is " + today);
            }
        } else if ((released.isBoolean() || KEYWORDS.contains(key(path))) && !released.equals(today)) {
            differs(path, released, today);
        }
        return this;
    }

    void tables(String name, List<String[]> released, List<String[]> today) {
        List<String> columns = List.of(today.get(0));
        Stream.of(released.get(0))
                .filter(column -> !columns.contains(column))
                .forEach(column -> found.add(name + " has lost its column " + column));
        if (FIXED_ROWS.contains(name)) {
            trees(name, tree(released), tree(today));
        }
    }

    private void differs(String path, Object released, Object today) {
        if (corrections.stream().noneMatch(one -> path.matches(one.field()) && one.by() == 0)) {
            found.add(path + " was " + released + " and is " + (today.toString().isEmpty() ? "gone" : today));
        }
    }

    /** A number with no unit in its name is a count or a statistic, of which only the presence is held. */
    private double tolerance(String path) {
        double usual = TOLERANCES.entrySet().stream()
                .filter(unit -> key(path).endsWith(unit.getKey()))
                .mapToDouble(Map.Entry::getValue)
                .findAny()
                .orElse(key(path).equals("format") ? 0 : Double.POSITIVE_INFINITY);
        return corrections.stream()
                .filter(one -> path.matches(one.field()))
                .mapToDouble(Correction::by)
                .reduce(usual, Math::max);
    }

    private static String key(String path) {
        return path.substring(path.lastIndexOf('.') + 1).replaceAll("\\[\\d+]", "");
    }

    static List<String[]> rows(Path file) throws IOException {
        return new CsvMapper()
                .readerFor(String[].class)
                .with(CsvParser.Feature.WRAP_AS_ARRAY)
                .<String[]>readValues(Files.readString(file).replace("\uFEFF", ""))
                .readAll();
    }

    private static JsonNode tree(List<String[]> rows) {
        ArrayNode table = new ObjectMapper().createArrayNode();
        for (String[] cells : rows.subList(1, rows.size())) {
            ObjectNode row = table.addObject();
            for (int i = 0; i < cells.length; i++) {
                if (cells[i].matches("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?")) {
                    row.put(rows.get(0)[i], Double.parseDouble(cells[i]));
                } else {
                    row.put(rows.get(0)[i], cells[i]);
                }
            }
        }
        return table;
    }
}
