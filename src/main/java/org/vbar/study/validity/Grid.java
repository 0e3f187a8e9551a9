package org.vbar.study.validity;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vbar.orbit.CentralBody;

/**
 * The cases of a study: every combination of some values.
 *
 * @param axes in the order of the parameters, each with its values rising
 */
public record Grid(CentralBody body, Map<Parameter, List<Double>> axes) {
    public List<Double> values(Parameter parameter) {
        return Objects.requireNonNull(axes.get(parameter));
    }

    /** At most so many of a parameter's values, evenly chosen, the first and the last among them. */
    public List<Double> thinned(Parameter parameter, int most) {
        List<Double> values = values(parameter);
        return values.size() <= most
                ? values
                : IntStream.range(0, most)
                        .mapToObj(i -> values.get(i * (values.size() - 1) / (most - 1)))
                        .toList();
    }

    /** The parameters that have more than one value. */
    public List<Parameter> swept() {
        return axes.keySet().stream().filter(p -> values(p).size() > 1).toList();
    }

    /** The last parameter varies fastest. */
    public List<Cell> cells() {
        List<Cell> cells = List.of(new Cell(body, Map.of()));
        for (Parameter parameter : axes.keySet()) {
            cells = cells.stream()
                    .flatMap(cell -> values(parameter).stream().map(value -> cell.with(parameter, value)))
                    .toList();
        }
        return cells;
    }

    /** The cell that curves and maps pass through: the least eccentricity and drag, and the middle of the rest. */
    public Cell base() {
        Cell base = new Cell(body, Map.of());
        for (Parameter parameter : axes.keySet()) {
            List<Double> values = values(parameter);
            boolean least = parameter == Parameter.ECCENTRICITY || parameter == Parameter.DIFFERENTIAL_DRAG;
            base = base.with(parameter, values.get(least ? 0 : (values.size() - 1) / 2));
        }
        return base;
    }

    /** What a slice along some parameters holds fixed, in words. */
    public String held(List<Parameter> free) {
        Cell base = base();
        return axes.keySet().stream()
                .filter(p -> !free.contains(p))
                .map(p -> p.noun() + " " + p.describe(base.get(p)))
                .collect(Collectors.joining(", "));
    }
}
