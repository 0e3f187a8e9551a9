package org.vbar.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** Quantities as they read in messages: four figures, in the unit that suits their size. */
public final class Words {
    private static final MathContext FIGURES = new MathContext(4);

    private static final int MOST_NAMES = 8;

    private Words() {}

    public static String length(double metres) {
        return Math.abs(metres) < 10_000 ? number(metres) + " m" : number(metres / 1000) + " km";
    }

    /** To three figures and in the shorter unit, for an axis or a heading. */
    public static String briefLength(double metres) {
        double rounded = new BigDecimal(metres, new MathContext(3)).doubleValue();
        return Math.abs(rounded) < 1000 ? number(rounded) + " m" : number(rounded / 1000) + " km";
    }

    /** Rounded first to a resolution, below which the figures would be noise. */
    public static String length(double metres, double resolution) {
        return length(Math.rint(metres / resolution) * resolution);
    }

    public static String speed(double metresPerSecond) {
        return number(metresPerSecond) + " m/s";
    }

    public static String angle(double radians) {
        return number(Math.toDegrees(radians)) + " deg";
    }

    public static String mass(double kilograms) {
        return number(kilograms) + " kg";
    }

    public static String duration(double seconds) {
        double size = Math.abs(seconds);
        if (size < 120) {
            return number(seconds) + " s";
        }
        if (size < 3 * 3600) {
            return number(seconds / 60) + " min";
        }
        return size < 3 * 86_400 ? number(seconds / 3600) + " h" : number(seconds / 86_400) + " d";
    }

    /** Mission elapsed time to the second, as {@code 1/17:07:59}; the days are left out on the first. */
    public static String met(double seconds) {
        long whole = Math.round(Math.abs(seconds));
        String clock = String.format(Locale.ROOT, "%02d:%02d:%02d", whole / 3600 % 24, whole / 60 % 60, whole % 60);
        return (seconds <= -0.5 ? "-" : "") + (whole >= 86_400 ? whole / 86_400 + "/" : "") + clock;
    }

    public static String number(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).round(FIGURES).stripTrailingZeros().toPlainString()
                : "unbounded";
    }

    /** So many decimals, never a negative zero; empty if the number is not finite. */
    public static String fixed(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return "";
        }
        String text = String.format(Locale.ROOT, "%." + decimals + "f", value);
        return text.chars().anyMatch(c -> c >= '1' && c <= '9') ? text : text.replace("-", "");
    }

    /** As {@link #fixed}, with a sign on all but zero. */
    public static String signed(double value, int decimals) {
        String text = fixed(value, decimals);
        return value > 0 && !text.isEmpty() && !text.equals(fixed(0, decimals)) ? "+" + text : text;
    }

    /** A user's text without the control characters that would steer a terminal. */
    public static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    /** With a capital and a full stop. */
    public static String sentence(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1) + ".";
    }

    /** The first few of a list, and how many more there are. */
    public static String some(List<String> names) {
        int shown = Math.min(MOST_NAMES, names.size());
        return String.join(", ", names.subList(0, shown))
                + (names.size() > shown ? " and " + (names.size() - shown) + " more" : "");
    }
}
