package org.vbar.study.sweep;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.vbar.storage.BadInputException;
import org.vbar.units.Bounds;
import org.vbar.units.Dimension;
import org.vbar.units.UnitsException;

/**
 * One key of a sweep, and the values that it takes.
 *
 * @param unit of its numbers: the one in which the user wrote the first. Dates count in hours from the first
 * @param spelling writes any number of a range as a value; empty for a list, which has nothing between its values
 */
public record Variation(String path, String unit, List<Choice> choices, Optional<DoubleFunction<Choice>> spelling) {
    /** No key of the scenario, but the time for which each cell is planned anew. */
    public static final String ARRIVE = "arrive";

    /**
     * One value.
     *
     * @param text as {@code --set} takes it
     * @param number NaN for words
     * @param cell what stands for it in a table: the number, or else the text
     */
    public record Choice(String text, double number, Object cell) {
        static Choice words(String text) {
            return new Choice(text, Double.NaN, text);
        }

        /** The text, without the long tail of a step such as a third. */
        public String label() {
            return cell instanceof BigDecimal exact && exact.precision() > 10
                    ? text.replace(
                            exact.toPlainString(),
                            exact.round(new MathContext(7)).toPlainString())
                    : text;
        }
    }

    /**
     * The seconds of a value of {@link #ARRIVE}.
     *
     * @throws BadInputException if it is no time that a plan may take
     */
    public static double arrival(String text) {
        try {
            return Bounds.between(Dimension.TIME, "1 s", "366 d").parse(text);
        } catch (UnitsException e) {
            throw new BadInputException("--vary arrive: " + e.getMessage());
        }
    }

    public int size() {
        return choices.size();
    }

    public boolean isNumeric() {
        return !Double.isNaN(choices.get(0).number);
    }

    /** The value at a place in a range, counted in steps from its first. It has no more digits than a small part of a step needs. */
    Choice between(double place) {
        if (place == Math.rint(place)) {
            return choices.get((int) place);
        }
        double first = choices.get(0).number;
        double last = choices.get(size() - 1).number;
        double step = (last - first) / (size() - 1);
        double grain = Math.pow(10, Math.floor(Math.log10(Math.abs(step))) - 4);
        double number = Math.rint((first + place * step) / grain) * grain;
        return spelling.orElseThrow().apply(Math.max(Math.min(first, last), Math.min(Math.max(first, last), number)));
    }
}
