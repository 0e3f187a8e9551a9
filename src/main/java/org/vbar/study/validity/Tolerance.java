package org.vbar.study.validity;

import org.vbar.input.text.Wording;
import org.vbar.storage.BadInputException;
import org.vbar.units.Dimension;
import org.vbar.units.Quantities;
import org.vbar.units.UnitsException;
import org.vbar.units.Words;

/** The error that a user can live with. */
public sealed interface Tolerance {
    Tolerance DEFAULT = new Length(10);

    /** In metres, for vehicles this far apart. */
    double at(double separation);

    String describe();

    /**
     * A length, or a percentage of the separation.
     *
     * @throws BadInputException if it is neither, or is not above zero
     */
    static Tolerance parse(String text) {
        boolean share = text.strip().matches("(?i).*(%|ppm)");
        double value;
        try {
            value = Quantities.parse(text, share ? Dimension.RATIO : Dimension.LENGTH);
        } catch (UnitsException e) {
            throw new BadInputException(e.getMessage() + ", or % for a share of the separation");
        }
        if (value <= 0) {
            throw new BadInputException(Wording.quoted(text) + " must be more than zero");
        }
        return share ? new Share(value) : new Length(value);
    }

    /** The same at any separation. */
    record Length(double metres) implements Tolerance {
        @Override
        public double at(double separation) {
            return metres;
        }

        @Override
        public String describe() {
            return Words.length(metres);
        }
    }

    /** In proportion to the separation. */
    record Share(double fraction) implements Tolerance {
        @Override
        public double at(double separation) {
            return fraction * separation;
        }

        @Override
        public String describe() {
            return Words.number(100 * fraction) + " % of the separation";
        }
    }
}
