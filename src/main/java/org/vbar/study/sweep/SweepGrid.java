package org.vbar.study.sweep;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.vbar.storage.BadInputException;
import org.vbar.study.sweep.Variation.Choice;
import org.vbar.units.Words;

/** Every combination of some keys' values. The last key changes fastest. */
public record SweepGrid(List<Variation> variations) {
    public static final int MOST_CELLS = 100_000;

    /**
     * Checks the keys and the size.
     *
     * @throws BadInputException if a key comes twice, or the cells are too many
     */
    public SweepGrid {
        Set<String> paths = new HashSet<>();
        double cells = 1;
        for (Variation variation : variations) {
            cells *= variation.size();
            if (!paths.add(variation.path())) {
                throw new BadInputException(
                        "--vary: " + variation.path() + " is given twice. Put its values in one list");
            }
        }
        if (cells > MOST_CELLS) {
            throw new BadInputException("--vary: the grid has " + Words.fixed(cells, 0) + " cells, and the limit is "
                    + MOST_CELLS + ". Take fewer values, and let --minimize refine the best");
        }
    }

    public int size() {
        return variations.stream().mapToInt(Variation::size).reduce(1, (a, b) -> a * b);
    }

    public List<String> paths() {
        return variations.stream().map(Variation::path).toList();
    }

    public List<Choice> choices(long cell) {
        int[] places = places(cell);
        return IntStream.range(0, places.length)
                .mapToObj(key -> variations.get(key).choices().get(places[key]))
                .toList();
    }

    /** Each as PATH=VALUE. */
    public List<String> settings(List<Choice> choices) {
        return IntStream.range(0, choices.size())
                .mapToObj(key ->
                        variations.get(key).path() + "=" + choices.get(key).text())
                .toList();
    }

    /** Where a cell comes among each key's values. */
    int[] places(long cell) {
        int[] places = new int[variations.size()];
        long rest = cell;
        for (int key = places.length - 1; key >= 0; key--) {
            places[key] = (int) (rest % variations.get(key).size());
            rest /= variations.get(key).size();
        }
        return places;
    }
}
