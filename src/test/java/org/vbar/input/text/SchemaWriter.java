package org.vbar.input.text;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.vbar.units.Dimension;

/**
 * Turns an {@link Outline} into a JSON Schema, draft 7, which is the draft that editors know best. No key is required,
 * since a file that extends another gives only what differs.
 */
final class SchemaWriter {
    private static final int WIDTH = 120;

    private final Map<String, JsonNode> definitions = new TreeMap<>();
    private final Map<JsonNode, String> names = new HashMap<>();

    private SchemaWriter() {}

    static String write(String title, Outline outline) {
        SchemaWriter writer = new SchemaWriter();
        ObjectNode root = node().put("$schema", "http://json-schema.org/draft-07/schema#")
                .put("$comment", "Generated from the readers by: mvn test -Dtest=SchemaTest -Dschema.update")
                .put("title", title);
        root.setAll(writer.section("", outline));
        root.put("type", "object");
        root.withObjectProperty("properties").set("extends", text("A file to lay this one over"));
        root.withObjectProperty("properties").set("$schema", text("This schema, for editors"));
        root.putObject("definitions").setAll(writer.definitions);
        return layout(root, "") + "\n";
    }

    private JsonNode value(String name, Outline outline) {
        List<JsonNode> forms = new ArrayList<>();
        for (ValueShape shape : outline.shapes) {
            forms.add(form(name, shape, outline));
        }
        if (forms.size() == 1) {
            return forms.get(0);
        }
        return forms.isEmpty()
                ? node()
                : node().set("anyOf", JsonNodeFactory.instance.arrayNode().addAll(forms));
    }

    private JsonNode form(String name, ValueShape shape, Outline outline) {
        if (shape instanceof ValueShape.Quantity quantity) {
            return shared(quantity.dimension().label().replace(' ', '_'), quantity(quantity.dimension()));
        }
        if (shape instanceof ValueShape.Choice choice) {
            return shared(name, choice(choice.words()));
        }
        if (shape instanceof ValueShape.Numeric number) {
            ObjectNode schema = typed(number.whole() ? "integer" : "number");
            bound(schema, "minimum", number.least());
            bound(schema, "maximum", number.most());
            return schema;
        }
        return switch ((ValueShape.Plain) shape) {
            case TEXT -> typed("string", "number");
            case BOOLEAN -> typed("boolean");
            case DATE -> shared("date", text("A date in UTC, such as 2026-03-01T18:30:00Z"));
            case PATH -> text("A file, relative to this one");
            case NAMED -> typed("object").set("additionalProperties", value(name + "_item", outline.named));
            case SECTION -> shared(name, section(name, outline));
            case LIST -> {
                ObjectNode schema = typed("array").set("items", value(name + "_item", outline.items));
                yield outline.length == 0
                        ? schema
                        : schema.put("minItems", outline.length).put("maxItems", outline.length);
            }
        };
    }

    private ObjectNode section(String name, Outline outline) {
        ObjectNode schema = typed("object");
        ObjectNode properties = schema.putObject("properties");
        if (outline.decider == null) {
            outline.keys.forEach((key, child) -> properties.set(key, value(key, child)));
            return schema.put("additionalProperties", false);
        }
        properties.set(outline.decider, choice(List.copyOf(outline.variants.keySet())));
        ArrayNode cases = schema.putArray("allOf");
        outline.variants.forEach((word, variant) -> {
            ObjectNode branch = cases.addObject();
            ObjectNode condition = branch.putObject("if");
            condition.putArray("required").add(outline.decider);
            condition
                    .putObject("properties")
                    .putObject(outline.decider)
                    .put("type", "string")
                    .put("pattern", anyCase(List.of(word)));
            ObjectNode keys = section(name, variant);
            keys.withObjectProperty("properties").put(outline.decider, true);
            branch.set("then", shared(name + "_" + word, keys));
        });
        return schema;
    }

    private static ObjectNode quantity(Dimension dimension) {
        ObjectNode schema = typed("string", "number")
                .put(
                        "description",
                        "A number with a unit of " + dimension.label() + " (" + dimension.usualUnits() + ")")
                .put("pattern", "\\d.*[^\\d.\\s]|\\d:\\d|^0$")
                .put("minimum", 0)
                .put("maximum", 0);
        schema.putArray("examples").add(dimension.example());
        return schema;
    }

    /** The list is for completion; the pattern lets other letter cases through, as the readers do. */
    private static ObjectNode choice(List<String> words) {
        ObjectNode schema = node();
        ArrayNode forms = schema.putArray("anyOf");
        words.forEach(forms.addObject().putArray("enum")::add);
        forms.add(typed("string").put("pattern", anyCase(words)));
        return schema;
    }

    private static String anyCase(List<String> words) {
        return words.stream()
                .map(word -> word.chars()
                        .mapToObj(c -> Character.isLetter(c)
                                ? "[" + (char) Character.toLowerCase(c) + (char) Character.toUpperCase(c) + "]"
                                : c == '_' ? "[-_ ]?" : Character.toString(c))
                        .collect(Collectors.joining()))
                .collect(Collectors.joining("|", "^(", ")$"));
    }

    private static void bound(ObjectNode schema, String keyword, double bound) {
        if (Math.abs(bound) >= Integer.MAX_VALUE) {
            return;
        }
        if (bound == Math.rint(bound)) {
            schema.put(keyword, (int) bound);
        } else {
            schema.put(keyword, bound);
        }
    }

    private JsonNode shared(String name, JsonNode schema) {
        String known = names.computeIfAbsent(schema, s -> {
            String free = name;
            for (int i = 2; definitions.containsKey(free); i++) {
                free = name + "_" + i;
            }
            definitions.put(free, schema);
            return free;
        });
        return node().put("$ref", "#/definitions/" + known);
    }

    private static ObjectNode text(String description) {
        return typed("string").put("description", description);
    }

    /** A null takes a key of the base file away. */
    private static ObjectNode typed(String... types) {
        ObjectNode schema = node();
        ArrayNode list = schema.putArray("type");
        List.of(types).forEach(list::add);
        list.add("null");
        return schema;
    }

    private static ObjectNode node() {
        return JsonNodeFactory.instance.objectNode();
    }

    private static String layout(JsonNode node, String indent) {
        String line = node.toString();
        if (!node.isContainerNode() || indent.length() + line.length() < WIDTH - 20) {
            return line;
        }
        String inner = indent + "  ";
        List<String> parts = new ArrayList<>();
        if (node.isArray()) {
            node.forEach(item -> parts.add(inner + layout(item, inner)));
        } else {
            node.properties().forEach(e -> parts.add(inner + '"' + e.getKey() + "\": " + layout(e.getValue(), inner)));
        }
        return (node.isArray() ? "[\n" : "{\n") + String.join(",\n", parts) + "\n" + indent
                + (node.isArray() ? "]" : "}");
    }
}
