package org.vbar.cli;

import org.vbar.storage.BadInputException;
import org.vbar.units.Bounds;
import org.vbar.units.UnitsException;

/** Reads quantities that are given on the command line. */
final class Flags {
    private Flags() {}

    /** In SI units. */
    static double quantity(String flag, String text, Bounds bounds) {
        try {
            return bounds.parse(text);
        } catch (UnitsException e) {
            throw new BadInputException(flag + ": " + e.getMessage());
        }
    }
}
