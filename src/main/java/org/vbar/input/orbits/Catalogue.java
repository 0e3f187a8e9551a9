package org.vbar.input.orbits;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vbar.input.text.Wording;
import org.vbar.storage.BadInputException;
import org.vbar.units.Words;

/** The orbits in a file. Only those of the chosen object are parsed, so a flaw in another's does no harm. */
public final class Catalogue {
    private static final String ALPHA5 = "ABCDEFGHJKLMNPQRSTUVWXYZ";

    /** Zero, and the numbers from 70000 to 99999 that analysts and operators give to objects not yet catalogued. */
    private static final Pattern PLACEHOLDER = Pattern.compile("0?|[789]\\d{4}");

    /** CelesTrak's supplemental sets add a tag to the name, as in "ISS [Segment 03]" and "INTELSAT 10 [PM]". */
    private static final Pattern TAG = Pattern.compile(" *\\[[^\\]]*\\]$");

    /** The name and the number are as the file gives them, and either may be empty. */
    record Entry(String format, String name, String number, Supplier<GivenOrbit> orbit) {
        String plainNumber() {
            return decimal(number);
        }

        String upperName() {
            return name.toUpperCase(Locale.ROOT);
        }

        String untagged() {
            return TAG.matcher(upperName()).replaceFirst("");
        }

        String label() {
            return name.isEmpty() || number.isEmpty() ? name + plainNumber() : name + " = " + plainNumber();
        }
    }

    /** One orbit of a file. */
    public static final class Chosen {
        private final Entry entry;
        private final GivenOrbit orbit;

        private Chosen(Entry entry) {
            this.entry = entry;
            this.orbit = entry.orbit().get();
        }

        public GivenOrbit orbit() {
            return orbit;
        }

        /** The format and the object, as in "TLE of ISS = 25544". */
        public String label() {
            return entry.format() + (entry.label().isEmpty() ? "" : " of " + entry.label());
        }

        Entry entry() {
            return entry;
        }
    }

    private final String file;
    private final List<Entry> entries;
    private final FileContext context;

    Catalogue(Excerpt source, List<Entry> entries, FileContext context) {
        if (entries.isEmpty()) {
            throw source.refuse("holds no orbit");
        }
        this.file = source.file();
        this.entries = List.copyOf(entries);
        this.context = context;
    }

    /**
     * The object's orbit for a mission elapsed time.
     *
     * @param object a catalogue number or a name; needed if the file holds several objects
     * @throws BadInputException if that does not single out one object
     */
    public Chosen choose(Optional<String> object, double time) {
        List<Entry> found = object.map(this::matching).orElse(entries);
        String number = found.get(0).plainNumber();
        boolean severalNames = found.stream()
                        .map(Entry::untagged)
                        .filter(name -> !name.isEmpty())
                        .distinct()
                        .count()
                > 1;
        if (found.stream().anyMatch(entry -> !entry.plainNumber().equals(number))
                || (severalNames && PLACEHOLDER.matcher(number).matches())) {
            throw several(object, found);
        }
        List<Chosen> orbits = found.stream().map(Chosen::new).toList();
        if (orbits.size() > 1 && orbits.stream().anyMatch(chosen -> chosen.orbit() instanceof Ephemeris)) {
            throw new BadInputException(file + " holds " + orbits.size() + " messages about "
                    + found.get(0).label() + ". Keep one in a file");
        }
        OrbitHistory history = new OrbitHistory(file, orbits, context);
        if (severalNames && !history.isOneRenamedObject()) {
            throw several(object, found);
        }
        return history.at(time);
    }

    private BadInputException several(Optional<String> object, List<Entry> found) {

        return new BadInputException(file + " holds several objects"
                + object.map(name -> " called " + Wording.quoted(name)).orElse("") + ": "
                + Words.some(found.stream().map(Entry::label).distinct().toList())
                + ". Choose one with \"object: NAME or NUMBER\"");
    }

    /** By number, else by whole name, with or without a tag, else by the name before its brackets, else by a part of the name. */
    private List<Entry> matching(String object) {
        String name = object.toUpperCase(Locale.ROOT);
        String number = decimal(name);
        List<Predicate<Entry>> rules = List.of(
                entry -> entry.plainNumber().equals(number),
                entry -> entry.upperName().equals(name) || entry.untagged().equals(name),
                entry -> entry.upperName().startsWith(name + " ("),
                entry -> !name.matches("\\d+") && entry.upperName().contains(name));
        return rules.stream()
                .map(rule -> entries.stream().filter(rule).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .map(this::withNameless)
                .orElseThrow(() -> {
                    List<String> known = entries.stream()
                            .map(entry -> entry.name().isEmpty() ? entry.plainNumber() : entry.name())
                            .filter(label -> !label.isEmpty())
                            .distinct()
                            .toList();
                    return new BadInputException(file + " holds no " + Wording.quoted(object) + ". "
                            + (known.isEmpty()
                                    ? "It names no object: leave this key out"
                                    : Wording.hint(object, known)));
                });
    }

    /** A history may give the name only above its first set. */
    private List<Entry> withNameless(List<Entry> found) {
        String number = found.get(0).plainNumber();
        Stream<Entry> nameless = entries.stream()
                .filter(entry -> entry.name().isEmpty() && entry.plainNumber().equals(number));
        return PLACEHOLDER.matcher(number).matches()
                ? found
                : Stream.concat(found.stream(), nameless).distinct().toList();
    }

    /** Without leading zeros, and with an Alpha-5 letter (A is 10; there is no I or O) written out. */
    static String decimal(String number) {
        int letter = number.length() == 5 ? ALPHA5.indexOf(number.charAt(0)) : -1;
        int start = 0;
        while (start < number.length() - 1 && number.charAt(start) == '0') {
            start++;
        }
        return letter >= 0 ? (letter + 10) + number.substring(1) : number.substring(start);
    }
}
