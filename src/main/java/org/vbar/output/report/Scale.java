package org.vbar.output.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** One axis of a picture: the metres from low to high, laid between two places on the page. */
record Scale(double low, double high, double lowAt, double highAt) {
    private static final double LEAST_SPAN = 10;
    private static final double KILOMETRES_FROM = 2000;

    record Tick(double at, String text) {}

    /** Holds an interval, with room before and after it as fractions of its length. */
    static Scale around(double low, double high, double before, double after, double lowAt, double highAt) {
        double span = Math.max(high - low, LEAST_SPAN);
        double middle = (low + high) / 2;
        return new Scale(middle - span * (0.5 + before), middle + span * (0.5 + after), lowAt, highAt);
    }

    double at(double metres) {
        return lowAt + (metres - low) / (high - low) * (highAt - lowAt);
    }

    double metresPerPoint() {
        return (high - low) / Math.abs(highAt - lowAt);
    }

    /** About the same middle. */
    Scale withMetresPerPoint(double metres) {
        double half = metres * Math.abs(highAt - lowAt) / 2;
        return new Scale((low + high) / 2 - half, (low + high) / 2 + half, lowAt, highAt);
    }

    boolean suitsKilometres() {
        return Math.max(-low, high) >= KILOMETRES_FROM;
    }

    /** At one, two or five times a power of ten, and at least so many points apart. */
    List<Tick> ticks(double spacing, boolean kilometres) {
        double unit = kilometres ? 1000 : 1;
        double least = spacing * metresPerPoint() / unit;
        int power = (int) Math.floor(Math.log10(least));
        double leading = least / Math.pow(10, power);
        BigDecimal step = BigDecimal.valueOf(leading <= 2 ? 2 : leading <= 5 ? 5 : 10, -power);
        double metres = step.doubleValue() * unit;
        List<Tick> ticks = new ArrayList<>();
        for (long n = (long) Math.ceil(low / metres); n * metres <= high; n++) {
            String text =
                    step.multiply(BigDecimal.valueOf(n)).stripTrailingZeros().toPlainString();
            ticks.add(new Tick(at(n * metres), text.replace('-', '−')));
        }
        return ticks;
    }
}
