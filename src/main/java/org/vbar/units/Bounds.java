package org.vbar.units;

import java.util.function.DoublePredicate;

/**
 * The quantities that a flag or a key takes.
 *
 * @param rule what is allowed, in words that follow "must be"
 * @param example one value that is allowed
 */
public record Bounds(Dimension dimension, DoublePredicate allowed, String rule, double example) {
    public static Bounds any(Dimension dimension) {
        return new Bounds(dimension, value -> true, "", 1);
    }

    public static Bounds positive(Dimension dimension) {
        return new Bounds(dimension, value -> value > 0, "more than zero", 1);
    }

    public static Bounds nonNegative(Dimension dimension) {
        return new Bounds(dimension, value -> value >= 0, "zero or more", 1);
    }

    /** The two ends are written as a user would: {@code between(ANGLE, "0 deg", "180 deg")}. */
    public static Bounds between(Dimension dimension, String least, String most) {
        double low = Quantities.parse(least, dimension);
        double high = Quantities.parse(most, dimension);
        return new Bounds(
                dimension, value -> value >= low && value <= high, "from " + least + " to " + most, (low + high) / 2);
    }

    /**
     * In SI units.
     *
     * @throws UnitsException if the text is no such quantity
     */
    public double parse(String text) {
        double value = Quantities.parse(text, dimension);
        if (!allowed.test(value)) {
            throw new UnitsException(text, "must be " + rule);
        }
        return value;
    }
}
