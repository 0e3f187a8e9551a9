package org.vbar.input.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.vbar.scenario.ScenarioSource;
import org.vbar.storage.BadInputException;
import org.vbar.storage.PlainText;

/**
 * A YAML or JSON file, laid over any that it {@code extends} and under the command line's settings. Read it once:
 *
 * <pre>{@code
 * Tank tank = Document.load(file, settings).read(root -> new Tank(
 *         root.get("mass").positive(MASS),
 *         root.find("name").map(Value::text).orElse("Tank")));
 * }</pre>
 *
 * A faulty value gives the reader a stand-in, so that one pass finds every fault.
 */
public final class Document implements ScenarioSource {
    private static final int MOST_FAULTS = 100;

    private record Fault(Place place, String message) {}

    private final List<Fault> faults = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<Path> files = new LinkedHashSet<>();
    private final Map<Node.Scalar, Path> references = new HashMap<>();
    private final Node.Mapping tree;
    private final Value root;
    private final List<Fault> faultsOfText;

    private Document(Function<Layers, Node.Mapping> source, List<String> settings) {
        Node.Mapping layered = source.apply(new Layers(this::fault));
        for (String setting : settings) {
            layered = KeySetting.parse(setting, this::fault).applyTo(layered);
        }
        tree = layered;
        faultsOfText = List.copyOf(faults);
        root = new Value(this, null, "", tree);
    }

    /**
     * Parses a file.
     *
     * @param settings each "path=value", applied in order
     * @throws BadInputException if it cannot be parsed
     */
    public static Document load(Path file, List<String> settings) {
        return new Document(layers -> layers.load(file), settings);
    }

    /** As {@link #load}, for a text that stands for a file which need not exist. */
    public static Document parse(String text, Path file, List<String> settings) {
        return new Document(layers -> layers.parse(PlainText.clean(text), file), settings);
    }

    /** The same text under further settings, to be read anew. Any number of threads may ask. */
    public Document with(List<String> settings) {
        Document copy = new Document(layers -> tree, settings);
        copy.faults.addAll(faultsOfText);
        return copy;
    }

    /**
     * What the reader makes of the top-level keys.
     *
     * @throws BadInputException with every fault, keys that the reader never asked for among them
     */
    public <T> T read(Function<Section, T> reader) {
        T result;
        try {
            result = reader.apply(root.section());
        } catch (RuntimeException e) {
            // A reader may trip over a stand-in; the fault behind the stand-in is then the news.
            if (root.isSound()) {
                throw e;
            }
            root.reportKeys(false);
            throw refusal();
        }
        root.reportKeys(true);
        if (!faults.isEmpty()) {
            throw refusal();
        }
        return result;
    }

    @Override
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** The files that were read as {@link Value#path()}: all that {@link #yaml()} still depends on. */
    @Override
    public List<Path> files() {
        return List.copyOf(files);
    }

    @Override
    public String yaml(Function<Path, String> spelling) {
        return new YamlWriter(scalar -> {
                    Path file = references.get(scalar);
                    return file == null ? scalar.text() : spelling.apply(file);
                })
                .write(tree);
    }

    Value root() {
        return root;
    }

    void fault(Place place, String message) {
        faults.add(new Fault(place, message));
    }

    /** Of something doubtful that has no place in the file. */
    public void warn(String warning) {
        warnings.add(warning);
    }

    Path refer(Node.Scalar name) {
        Path file = name.asPath();
        references.put(name, file);
        files.add(file);
        return file;
    }

    private BadInputException refusal() {
        List<String> lines = new ArrayList<>(faults.stream()
                .sorted(Comparator.comparing((Fault f) -> f.place().source())
                        .thenComparingInt(f -> f.place().line()))
                .map(f -> f.place() + ": " + f.message())
                .distinct()
                .toList());
        int more = lines.size() - MOST_FAULTS;
        if (more > 0) {
            lines.subList(MOST_FAULTS, lines.size()).clear();
            lines.add("and " + more + " more faults");
        }
        return new BadInputException(lines);
    }
}
