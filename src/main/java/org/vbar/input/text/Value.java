package org.vbar.input.text;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;
import org.vbar.orbit.LocalVector;
import org.vbar.storage.BadInputException;
import org.vbar.units.Bounds;
import org.vbar.units.Dimension;
import org.vbar.units.Quantities;
import org.vbar.units.UnitsException;

/**
 * One value of a {@link Document}, to be read as what it should be. No method throws: a faulty value is reported once
 * and yields a stand-in that is within the range asked for.
 */
public final class Value {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\n]]");

    private final Document document;
    private final @Nullable Value parent;
    private final String path;
    private final @Nullable Node node;
    private final List<Value> children = new ArrayList<>();
    private final Set<ValueShape> shapes = new LinkedHashSet<>();
    private @Nullable Section section;
    private @Nullable List<Value> items;
    private @Nullable Map<String, Value> named;
    private boolean faulty;
    private boolean sound = true;

    Value(Document document, @Nullable Value parent, String path, @Nullable Node node) {
        this.document = document;
        this.parent = parent;
        this.path = path;
        this.node = node;
    }

    /** In SI units. */
    public double quantity(Dimension dimension) {
        return quantity(Bounds.any(dimension));
    }

    public double positive(Dimension dimension) {
        return quantity(Bounds.positive(dimension));
    }

    public double nonNegative(Dimension dimension) {
        return quantity(Bounds.nonNegative(dimension));
    }

    /** Within bounds that are written as a user would: {@code between(ANGLE, "0 deg", "180 deg")}. */
    public double between(Dimension dimension, String least, String most) {
        return quantity(Bounds.between(dimension, least, most));
    }

    public double number() {
        return number(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** Both bounds are allowed; the upper may be infinite. */
    public double number(double least, double most) {
        shapes.add(new ValueShape.Numeric(false, least, most));
        double standIn = Math.max(least, Math.min(most, 1));
        return numeric(x -> x >= least && x <= most, range(least, most), standIn);
    }

    public double positiveNumber() {
        shapes.add(new ValueShape.Numeric(false, 0, Double.POSITIVE_INFINITY));
        return numeric(x -> x > 0, "more than zero", 1);
    }

    public int integer(int least, int most) {
        shapes.add(new ValueShape.Numeric(true, least, most));
        DoublePredicate allowed = x -> x >= least && x <= most && x == Math.rint(x);
        return (int) numeric(allowed, "a whole number, " + range(least, most), least);
    }

    public boolean bool() {
        shapes.add(ValueShape.Plain.BOOLEAN);
        return scalar(false, text -> switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw new BadInputException(Wording.quoted(text) + " should be true or false");
        });
    }

    /** With accents composed, so that names which look alike are alike, and with no control character but line ends. */
    public String text() {
        shapes.add(ValueShape.Plain.TEXT);
        return scalar(
                "?",
                text -> CONTROL.matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
                        .replaceAll(" "));
    }

    /** One of some words, in any letter case, given back as the caller spells it. The first is the stand-in. */
    public String choice(Collection<String> words) {
        return choice(new ValueShape.Choice(List.copyOf(words), false));
    }

    /** What the word stands for. */
    public <T> T choice(Map<String, T> meanings) {
        return Objects.requireNonNull(meanings.get(choice(words(meanings))));
    }

    /** A constant, spelled in lower case. */
    public <E extends Enum<E>> E choice(Class<E> type) {
        E[] constants = type.getEnumConstants();
        List<String> words = Arrays.stream(constants)
                .map(c -> c.name().toLowerCase(Locale.ROOT))
                .toList();
        return constants[words.indexOf(choice(words))];
    }

    String choice(ValueShape.Choice choice) {
        shapes.add(choice);
        return scalar(
                choice.words().get(0),
                text -> choice.words().stream()
                        .filter(word -> Wording.folded(word).equals(Wording.folded(text)))
                        .findFirst()
                        .orElseThrow(() -> new BadInputException(
                                Wording.quoted(text) + " is not known. " + Wording.hint(text, choice.words()))));
    }

    public AbsoluteDate date(TimeScale utc) {
        shapes.add(ValueShape.Plain.DATE);
        return scalar(Dates.STAND_IN, text -> Dates.parse(text, utc));
    }

    /** A file, counted from the folder of the file that names it, and listed in {@link Document#files()}. */
    public Path path() {
        shapes.add(ValueShape.Plain.PATH);
        return scalar(Path.of(""), text -> document.refer(new Node.Scalar(place(), text)));
    }

    /** By {@code radial}, {@code along} and {@code cross}, each zero if left out, or by {@code lvlh: [x, y, z]}. */
    public LocalVector vector(Dimension dimension) {
        return vector(component -> component.quantity(dimension));
    }

    /** The same, with the caller's rule for a component: {@code vector(c -> c.nonNegative(LENGTH))}. */
    public LocalVector vector(Function<Value, Double> component) {
        if (node instanceof Node.Scalar || isList()) {
            fault("should name its components, as in {radial: ..., along: ..., cross: ...} or {lvlh: [x, y, z]}");
        }
        Section axes = section();
        LocalVector byName = new LocalVector(
                axes.find("radial").map(component).orElse(0.0),
                axes.find("along").map(component).orElse(0.0),
                axes.find("cross").map(component).orElse(0.0));
        if (!axes.has("lvlh")) {
            return byName;
        }
        List.of("radial", "along", "cross").forEach(axis -> axes.atMostOneOf(axis, "lvlh"));
        List<Double> xyz = axes.get("lvlh").list(3).stream().map(component).toList();
        // Adding zero clears the negative zeros that the change of axes leaves.
        return LocalVector.fromLvlh(xyz.get(0), xyz.get(1), xyz.get(2)).plus(LocalVector.ZERO);
    }

    public Section section() {
        shapes.add(ValueShape.Plain.SECTION);
        if (section == null) {
            Map<String, Node> entries = entries();
            section = new Section(this, entries, faulty);
        }
        return section;
    }

    /** A map whose keys are names of the user's choosing, in the order written. */
    public Map<String, Value> named() {
        shapes.add(ValueShape.Plain.NAMED);
        if (named == null) {
            Map<String, Value> values = new LinkedHashMap<>();
            entries().forEach((name, entry) -> values.put(name, child(name, entry)));
            named = values;
        }
        return named;
    }

    public List<Value> list() {
        shapes.add(ValueShape.Plain.LIST);
        if (items == null) {
            items = new ArrayList<>();
            if (node instanceof Node.Sequence list) {
                for (Node item : list.items()) {
                    items.add(adopt(path + "[" + items.size() + "]", item));
                }
            } else if (!(node instanceof Node.Empty)) {
                fault("should be a list: [a, b], or lines that start with \"- \"");
            }
        }
        return List.copyOf(items);
    }

    /** A list of just this length. */
    public List<Value> list(int length) {
        List<Value> given = list();
        if (given.size() == length) {
            return given;
        }
        fault("should have " + length + " items, not " + given.size());
        return Collections.nCopies(length, adopt(path, null));
    }

    public boolean isMap() {
        return node instanceof Node.Mapping;
    }

    public boolean isList() {
        return node instanceof Node.Sequence;
    }

    /** Whether the value is this word, for a key that takes either a word or something else. */
    public boolean is(String word) {
        shapes.add(new ValueShape.Choice(List.of(word), false));
        return node instanceof Node.Scalar scalar && scalar.text().equalsIgnoreCase(word);
    }

    /** Reports a fault here, unless this value or one inside it already has one. */
    public void fault(String message) {
        if (sound) {
            report(message);
            spoil();
        }
    }

    public void warn(String message) {
        document.warn(where() + ": " + message);
    }

    /** Whether all that was read from this value so far is the user's own, with no stand-in. */
    public boolean isSound() {
        return sound;
    }

    /** "file:line: path", for a fault that only shows later. */
    public String where() {
        return path.isEmpty() ? place().toString() : place() + ": " + path;
    }

    private double quantity(Bounds bounds) {
        shapes.add(new ValueShape.Quantity(bounds.dimension()));
        return scalar(bounds.example(), bounds::parse);
    }

    private double numeric(DoublePredicate allowed, String rule, double standIn) {
        return scalar(standIn, text -> {
            double value = Quantities.number(text);
            if (!allowed.test(value)) {
                throw new BadInputException(Wording.quoted(text) + " must be " + rule);
            }
            return value;
        });
    }

    private static String range(double least, double most) {
        return most >= Integer.MAX_VALUE ? plain(least) + " or more" : "from " + plain(least) + " to " + plain(most);
    }

    private static String plain(double x) {
        return x == Math.rint(x) ? Long.toString((long) x) : Double.toString(x);
    }

    /** In the map's order if it has one, since the order of {@code Map.of} changes from run to run. */
    static List<String> words(Map<String, ?> meanings) {
        return meanings instanceof LinkedHashMap
                ? List.copyOf(meanings.keySet())
                : meanings.keySet().stream().sorted().toList();
    }

    private <T> T scalar(T standIn, Function<String, T> parser) {
        if (node instanceof Node.Scalar scalar && !faulty) {
            try {
                return parser.apply(scalar.text());
            } catch (UnitsException | BadInputException | InvalidPathException e) {
                fault(String.valueOf(e.getMessage()));
            }
        } else {
            fault(
                    isMap() || isList()
                            ? "should be a single value, not a " + (isMap() ? "map" : "list")
                            : "has no value");
        }
        return standIn;
    }

    private Map<String, Node> entries() {
        if (node instanceof Node.Scalar || isList()) {
            fault("should hold keys with their values, as in {key: value}");
        }
        return node instanceof Node.Mapping map ? map.entries() : Map.of();
    }

    Value child(String key, @Nullable Node childNode) {
        return adopt(Wording.path(path, key), childNode);
    }

    private Value adopt(String childPath, @Nullable Node childNode) {
        Value child = new Value(document, this, childPath, childNode);
        children.add(child);
        if (faulty) {
            child.spoil();
        }
        return child;
    }

    /** Marks this value as a stand-in without a word, where the cause is reported elsewhere. */
    void spoil() {
        faulty = true;
        for (Value value = this; value != null; value = value.parent) {
            value.sound = false;
        }
    }

    void report(String message) {
        document.fault(place(), path.isEmpty() ? message : path + ": " + message);
    }

    void reportKeys(boolean complete) {
        children.forEach(child -> child.reportKeys(complete));
        if (section != null) {
            section.reportKeys(complete);
        }
    }

    Place place() {
        return node != null ? node.place() : Objects.requireNonNull(parent).place();
    }

    List<Value> children() {
        return children;
    }

    Set<ValueShape> shapes() {
        return shapes;
    }
}
