package org.vbar.units;

import java.util.Locale;

/** What a quantity measures. Each has one SI unit inside the program and several spellings outside. */
public enum Dimension {
    LENGTH("m, km, ft, kft, nmi", "8 nmi"),
    SPEED("m/s, km/s, ft/s, fps", "1.5 m/s"),
    ACCELERATION("m/s2, mm/s2, ft/s2", "0.35 mm/s2"),
    TIME("s, min, h, d, or hh:mm:ss", "76.9 min"),
    ANGLE("deg, rad, mrad", "51.6 deg"),
    ANGULAR_RATE("deg/s, deg/min, rad/s", "0.1 deg/s"),
    MASS("kg, t, lb", "8000 kg"),
    FORCE("N, mN, kN, lbf", "800 N"),
    AREA("m2, ft2", "20 m2"),
    AREA_PER_MASS("m2/kg, cm2/g, ft2/lb", "0.005 m2/kg"),
    RATIO("%, ppm", "1 %");

    private final String usualUnits;
    private final String example;

    Dimension(String usualUnits, String example) {
        this.usualUnits = usualUnits;
        this.example = example;
    }

    /** The name in messages. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** The commonest spellings, for messages. */
    public String usualUnits() {
        return usualUnits;
    }

    public String example() {
        return example;
    }
}
