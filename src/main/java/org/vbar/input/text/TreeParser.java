package org.vbar.input.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.vbar.storage.BadInputException;
import org.vbar.storage.PlainText;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.reader.ReaderException;

/** Builds the tree from Jackson's token stream, which starts far faster than its object mapper. */
final class TreeParser {
    static final int MAX_DEPTH = 50;

    /** Counted with every alias expanded, which is what stops a small file from standing for a huge one. */
    private static final int MAX_VALUES = 500_000;

    private record Anchored(Node node, int size) {}

    private final JsonParser parser;
    private final Place start;
    private final BiConsumer<Place, String> faults;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private int values;

    private TreeParser(JsonParser parser, Place start, BiConsumer<Place, String> faults) {
        this.parser = parser;
        this.start = start;
        this.faults = faults;
    }

    /**
     * Faults that leave the rest readable go to the consumer.
     *
     * @throws BadInputException for the others
     */
    static Node parse(String text, Place start, BiConsumer<Place, String> faults) {
        // JSON is nearly a subset of YAML, but its tabs and its escaped slashes are not.
        boolean json = start.line() > 0
                && text.matches("(?s)\\s*+(/[/*]|\\{\\s*+[\"/]).*")
                && !start.source().matches(".*\\.ya?ml");
        try (JsonParser parser =
                json ? lenientJson().createParser(text) : new AnchorFactory().createParser(untabbed(text))) {
            return new TreeParser(parser, start, faults).document();
        } catch (IOException e) {
            throw syntaxFault(e, text, start);
        }
    }

    /** Editors let people write comments and trailing commas in JSON. */
    private static JsonFactory lenientJson() {
        return JsonFactory.builder()
                .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
                .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
                .build();
    }

    private Node document() throws IOException {
        if (parser.nextToken() == null) {
            return new Node.Empty(start);
        }
        Node root = value(here(), "", 0);
        while (parser.nextToken() != null) {
            if (!isEmpty()) {
                throw here().refuse("a second document starts here; a file holds one");
            }
        }
        return root;
    }

    private Node value(Place place, String path, int depth) throws IOException {
        if (depth > MAX_DEPTH) {
            throw place.refuse("nested deeper than the limit of " + MAX_DEPTH + " levels");
        }
        if (parser instanceof YAMLParser yaml && yaml.isCurrentAlias()) {
            Anchored anchored = anchors.get(parser.getText());
            if (anchored == null) {
                throw place.refuse(
                        "*" + parser.getText() + " refers to no finished &" + parser.getText() + " above it");
            }
            count(anchored.size(), place);
            return anchored.node();
        }
        String anchor = parser instanceof AnchorParser yaml ? yaml.anchor() : null;
        int before = values;
        count(1, place);
        Node node;
        if (parser.hasToken(JsonToken.START_OBJECT)) {
            node = mapping(place, path, depth);
        } else if (parser.hasToken(JsonToken.START_ARRAY)) {
            List<Node> items = new ArrayList<>();
            while (next() != JsonToken.END_ARRAY) {
                items.add(value(here(), path + "[" + items.size() + "]", depth + 1));
            }
            node = new Node.Sequence(place, items);
        } else {
            node = isEmpty()
                    ? new Node.Empty(place)
                    : new Node.Scalar(place, PlainText.clean(parser.getText()).strip());
        }
        if (anchor != null) {
            anchors.put(anchor, new Anchored(node, values - before));
        }
        return node;
    }

    private Node mapping(Place place, String path, int depth) throws IOException {
        Map<String, Node> entries = new LinkedHashMap<>();
        List<Node> merged = new ArrayList<>();
        String last = "";
        while (next() != JsonToken.END_OBJECT) {
            String key = parser.currentName().strip();
            String keyPath = Wording.path(path, key);
            Place keyPlace = here();
            next();
            Node node = value(keyPlace, keyPath, depth + 1);
            Node earlier = entries.get(key);
            if (key.equals("<<")) {
                merged.addAll(node instanceof Node.Sequence list ? list.items() : List.of(node));
            } else if (node instanceof Node.Empty
                    && key.matches("\\d.*")
                    && entries.get(last) instanceof Node.Scalar head
                    && head.text().matches(".{0,99}\\d")) {
                // In braces, the comma of "1,500 m" ends the value. Rejoined, it is refused for the right reason.
                entries.put(last, new Node.Scalar(head.place(), head.text() + "," + key));
            } else if (earlier != null) {
                faults.accept(keyPlace, keyPath + ": given twice (also at " + earlier.place() + "). Keep one");
            } else {
                entries.put(key, node);
                last = key;
            }
        }
        for (Node other : merged) {
            if (!(other instanceof Node.Mapping map)) {
                throw place.refuse("<< takes the alias of a map");
            }
            map.entries().forEach(entries::putIfAbsent);
        }
        return new Node.Mapping(place, entries);
    }

    private boolean isEmpty() throws IOException {
        return parser.hasToken(JsonToken.VALUE_NULL)
                || (parser.currentToken().isScalarValue() && parser.getText().isBlank());
    }

    private JsonToken next() throws IOException {
        JsonToken token = parser.nextToken();
        if (token == null) {
            throw here().refuse("the file ends in the middle of a value. Is it cut off?");
        }
        return token;
    }

    private void count(int more, Place place) {
        values += more;
        if (values > MAX_VALUES) {
            throw place.refuse("more than the limit of " + MAX_VALUES + " values, with aliases expanded");
        }
    }

    private Place here() {
        return start.atLine(parser.currentTokenLocation().getLineNr());
    }

    /** A tab after a line's indentation means a space; one inside the indentation could mean any depth. */
    private static String untabbed(String text) {
        char[] chars = text.toCharArray();
        boolean indenting = true;
        for (int i = 0; i < chars.length; i++) {
            indenting = chars[i] == '\n' || (indenting && (chars[i] == ' ' || chars[i] == '\t'));
            if (chars[i] == '\t' && !indenting) {
                chars[i] = ' ';
            }
        }
        return new String(chars);
    }

    private static BadInputException syntaxFault(IOException e, String text, Place start) {
        if (e.getCause() instanceof MarkedYAMLException yaml && yaml.getProblemMark() != null) {
            int line = yaml.getProblemMark().getLine() + 1;
            int opened =
                    yaml.getContextMark() == null ? line : yaml.getContextMark().getLine() + 1;
            String context = opened == line ? "" : " (" + yaml.getContext() + " from line " + opened + ")";
            return start.atLine(line).refuse("not valid YAML: " + plainly(yaml.getProblem()) + context);
        }
        if (e.getCause() instanceof ReaderException bad) {
            int index = Math.max(0, text.indexOf(bad.getCodePoint()));
            return start.atLine(text.substring(0, index).split("\n", -1).length)
                    .refuse("holds a control character (code " + bad.getCodePoint() + "). Delete it");
        }
        if (e instanceof JsonProcessingException json && json.getLocation() != null) {
            String problem =
                    json.getOriginalMessage().replaceFirst("(?s)( \\((start marker|for \\w+ starting) at|\n).*", "");
            return start.atLine(json.getLocation().getLineNr())
                    .refuse(
                            problem.startsWith("Expected a field name")
                                    ? "a key must be a plain word. Check the brackets"
                                    : "cannot be parsed: " + problem);
        }
        return start.refuse("cannot be parsed: " + e.getMessage());
    }

    private static String plainly(String problem) {
        if (problem.contains("(TAB)")) {
            return "a tab is used to indent. Use spaces";
        }
        if (problem.contains("<stream end>") || problem.contains("end of stream")) {
            return "the text ends before a bracket or quote is closed. Is it cut off?";
        }
        if (problem.startsWith("mapping values are not allowed")) {
            return "a key cannot start here. Check the indentation, and put text that holds \": \" in quotes";
        }
        return problem.contains("<block end>") ? "this line does not line up with those above it" : problem;
    }

    private static final class AnchorFactory extends YAMLFactory {
        private static final long serialVersionUID = 1L;

        @Override
        protected YAMLParser _createParser(Reader reader, IOContext context) {
            return new AnchorParser(context, _parserFeatures, _yamlParserFeatures, reader);
        }
    }

    /** Jackson shows the anchors of maps and lists, but not those of scalars. */
    private static final class AnchorParser extends YAMLParser {
        AnchorParser(IOContext context, int features, int yamlFeatures, Reader reader) {
            super(context, features, yamlFeatures, new LoaderOptions(), null, reader);
        }

        @Nullable
        String anchor() {
            return _lastEvent instanceof NodeEvent event ? event.getAnchor() : null;
        }
    }
}
