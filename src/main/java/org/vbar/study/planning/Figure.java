package org.vbar.study.planning;

import java.util.Locale;
import org.vbar.units.Dimension;
import org.vbar.units.Quantities;
import org.vbar.units.Words;

/** A quantity as a plan gives it. Its value is that of its text, so that the file flies just as was planned. */
record Figure(double value, String text) {
    static Figure length(String text) {
        return of(text, Dimension.LENGTH);
    }

    static Figure nauticalMiles(double metres) {
        return length(String.format(Locale.ROOT, "%.1f nmi", metres / Profile.NAUTICAL_MILE));
    }

    static Figure speed(double metresPerSecond) {
        return of(String.format(Locale.ROOT, "%.3f m/s", metresPerSecond), Dimension.SPEED);
    }

    static Figure minutes(double minutes) {
        return of(String.format(Locale.ROOT, "%.1f min", minutes), Dimension.TIME);
    }

    static Figure met(double seconds) {
        return of(Words.met(seconds), Dimension.TIME);
    }

    private static Figure of(String text, Dimension dimension) {
        return new Figure(Quantities.parse(text, dimension), text);
    }

    @Override
    public String toString() {
        return text;
    }
}
