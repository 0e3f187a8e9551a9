package org.vbar.study.validity;

import java.math.BigDecimal;
import java.math.MathContext;

/** Errors as they read in a table, where they run from under a millimetre to thousands of kilometres. */
public final class Sizes {
    private static final MathContext FIGURES = new MathContext(3);

    private Sizes() {}

    public static String length(double metres) {
        if (metres < 5e-4) {
            return "0 m";
        }
        if (metres < 0.9995) {
            return Math.round(metres * 1000) + " mm";
        }
        return metres < 999.5 ? figures(metres) + " m" : figures(metres / 1000) + " km";
    }

    private static String figures(double value) {
        return value >= 1000
                ? Long.toString(Math.round(value))
                : new BigDecimal(value, FIGURES).stripTrailingZeros().toPlainString();
    }
}
