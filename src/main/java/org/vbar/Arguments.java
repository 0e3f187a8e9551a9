package org.vbar;

import org.vbar.units.Words;

/** Checks what a program passes in. */
final class Arguments {

    /** The longest time that a plan or a chase may take. */
    static final double YEAR = 366 * 86_400.0;

    private Arguments() {}

    static double within(String name, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw new IllegalArgumentException(
                    name + " should be from " + Words.number(least) + " to " + Words.number(most) + ", not " + value);
        }
        return value;
    }
}
