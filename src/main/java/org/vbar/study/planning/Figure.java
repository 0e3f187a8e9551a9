package org.vbar.study.planning;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.vbar.units.Dimension;
import org.vbar.units.Quantities;
import org.vbar.units.Words;

/** A quantity as a plan gives it. Its value is that of its text, so that the file flies just as was planned. */
record Figure(double value, String text) {
    static final double FOOT = 0.3048;
    static final double NAUTICAL_MILE = 1852;

    /** In the flight plans' own units where it is a round number of them, and otherwise to the millimetre. */
    static Figure length(double metres) {
        for (Map.Entry<String, Double> unit : List.of(Map.entry("nmi", NAUTICAL_MILE), Map.entry("ft", FOOT))) {
            double count = metres / unit.getValue();
            if (Math.abs(count) >= 1 && Math.abs(count - Math.rint(count)) < 1e-9 && Math.abs(metres % 1000) > 1e-9) {
                return of(decimal(count, 0) + " " + unit.getKey(), Dimension.LENGTH);
            }
        }
        return of(
                Math.abs(metres) < 10_000 ? decimal(metres, 3) + " m" : decimal(metres / 1000, 6) + " km",
                Dimension.LENGTH);
    }

    static Figure speed(double metresPerSecond, int decimals) {
        return of(decimal(metresPerSecond, decimals) + " m/s", Dimension.SPEED);
    }

    static Figure minutes(double minutes) {
        return of(Words.fixed(minutes, 1) + " min", Dimension.TIME);
    }

    /** To the millisecond. */
    static Figure met(double seconds) {
        long millis = Math.round(Math.max(0, seconds) * 1000);
        return of(
                Words.met(Math.floor(millis / 1000.0))
                        + decimal(millis % 1000 / 1000.0, 3).substring(1),
                Dimension.TIME);
    }

    private static String decimal(double value, int decimals) {
        return new BigDecimal(Words.fixed(value, decimals)).stripTrailingZeros().toPlainString();
    }

    private static Figure of(String text, Dimension dimension) {
        return new Figure(Quantities.parse(text, dimension), text);
    }

    @Override
    public String toString() {
        return text;
    }
}
