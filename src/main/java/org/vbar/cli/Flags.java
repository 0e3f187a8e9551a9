package org.vbar.cli;

import org.vbar.storage.BadInputException;
import org.vbar.units.Dimension;
import org.vbar.units.Quantities;
import org.vbar.units.UnitsException;

/** Reads quantities that are given on the command line. */
final class Flags {
    private Flags() {}

    /** In SI units, within bounds that are written as a user would. */
    static double quantity(String flag, String text, Dimension dimension, String least, String most) {
        double value;
        try {
            value = Quantities.parse(text, dimension);
        } catch (UnitsException e) {
            throw new BadInputException(flag + ": " + e.getMessage());
        }
        if (value < Quantities.parse(least, dimension) || value > Quantities.parse(most, dimension)) {
            throw new BadInputException(flag + ": \"" + text + "\" must be from " + least + " to " + most);
        }
        return value;
    }
}
