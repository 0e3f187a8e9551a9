package org.vbar.input.orbits;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.orekit.time.AbsoluteDate;
import org.vbar.input.text.Wording;
import org.vbar.storage.BadInputException;

/** The element sets of a file. Only those of the chosen object are parsed, so a flaw in another's does no harm. */
public final class Catalogue implements OrbitFile {
    private static final String ALPHA5 = "ABCDEFGHJKLMNPQRSTUVWXYZ";

    /** The name and the number are as the file gives them, and either may be empty. */
    record Entry(String name, String number, Supplier<ElementSet> elements) {
        String object() {
            return number.isEmpty() ? name : decimal(number);
        }

        String label() {
            return name.isEmpty() || number.isEmpty() ? object() : name + " = " + object();
        }
    }

    private final String file;
    private final List<Entry> entries;

    Catalogue(Excerpt source, List<Entry> entries) {
        if (entries.isEmpty()) {
            throw source.refuse("holds no element set");
        }
        this.file = source.file();
        this.entries = List.copyOf(entries);
    }

    /**
     * The object's set whose epoch is nearest to a date.
     *
     * @param object a catalogue number or a name; needed if the file holds several objects
     * @throws BadInputException if that does not single out one object
     */
    public ElementSet choose(Optional<String> object, AbsoluteDate date) {
        List<Entry> found = object.map(this::matching).orElse(entries);
        String chosen = found.get(0).object();
        if (found.stream().anyMatch(entry -> !entry.object().equals(chosen))) {
            List<String> labels = found.stream().map(Entry::label).distinct().toList();
            throw new BadInputException(file + " holds several objects"
                    + object.map(name -> " called " + Wording.quoted(name)).orElse("") + ": "
                    + String.join(", ", labels.subList(0, Math.min(8, labels.size())))
                    + (labels.size() > 8 ? " and " + (labels.size() - 8) + " more" : "")
                    + ". Choose one with \"object: NAME or NUMBER\"");
        }
        return where(entry -> entry.object().equals(chosen)).stream()
                .map(entry -> entry.elements().get())
                .min(Comparator.comparingDouble(set -> Math.abs(set.epoch().durationFrom(date))))
                .orElseThrow();
    }

    /** By number, else by whole name, else by the name before its brackets, else by a part of the name. */
    private List<Entry> matching(String object) {
        String name = object.toUpperCase(Locale.ROOT);
        String number = decimal(name);
        List<Predicate<Entry>> rules = List.of(
                entry -> entry.object().equals(number),
                entry -> entry.name().equalsIgnoreCase(name),
                entry -> entry.name().toUpperCase(Locale.ROOT).startsWith(name + " ("),
                entry -> !name.matches("\\d+")
                        && entry.name().toUpperCase(Locale.ROOT).contains(name));
        return rules.stream()
                .map(this::where)
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElseThrow(() -> {
                    List<String> known = entries.stream()
                            .map(entry -> entry.name().isEmpty() ? entry.object() : entry.name())
                            .distinct()
                            .toList();
                    return new BadInputException(
                            file + " holds no " + Wording.quoted(object) + ". " + Wording.hint(object, known));
                });
    }

    private List<Entry> where(Predicate<Entry> rule) {
        return entries.stream().filter(rule).toList();
    }

    /** Without leading zeros, and with an Alpha-5 letter (A is 10; there is no I or O) written out. */
    private static String decimal(String number) {
        int letter = number.length() == 5 ? ALPHA5.indexOf(number.charAt(0)) : -1;
        int start = 0;
        while (start < number.length() - 1 && number.charAt(start) == '0') {
            start++;
        }
        return letter >= 0 ? (letter + 10) + number.substring(1) : number.substring(start);
    }
}
