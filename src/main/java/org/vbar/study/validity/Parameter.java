package org.vbar.study.validity;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.vbar.units.Words;

/** What a study can sweep. A study has either a duration or revolutions. */
public enum Parameter {
    SEPARATION("separation_m", "Separation"),
    ECCENTRICITY("eccentricity", "Eccentricity"),
    REVS("revs", "Duration"),
    DURATION("duration_s", "Duration"),
    /** Of the target's perigee. */
    ALTITUDE("altitude_km", "Perigee altitude"),
    INCLINATION("inclination_deg", "Inclination"),
    /** The chaser's drag coefficient times area over mass; the target has no drag. */
    DIFFERENTIAL_DRAG("differential_drag_m2pkg", "Differential drag");

    private final String column;
    private final String label;

    Parameter(String column, String label) {
        this.column = column;
        this.label = label;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String column() {
        return column;
    }

    public String label() {
        return label;
    }

    /** The label within a sentence. */
    public String noun() {
        return label.toLowerCase(Locale.ROOT);
    }

    /** What to put before a value that stands without its label. */
    public String prefix() {
        return switch (this) {
            case SEPARATION, REVS, DURATION -> "";
            case ECCENTRICITY -> "e = ";
            case ALTITUDE -> "perigee ";
            case INCLINATION -> "i = ";
            case DIFFERENTIAL_DRAG -> "drag ";
        };
    }

    /** From SI to the unit of the column, without the noise that the round trip leaves in the last digit. */
    public double inColumnUnit(double value) {
        double converted =
                switch (this) {
                    case ALTITUDE -> value / 1000;
                    case INCLINATION -> Math.toDegrees(value);
                    default -> value;
                };
        return new BigDecimal(converted, new MathContext(13)).doubleValue();
    }

    public String describe(double value) {
        return switch (this) {
            case SEPARATION, ALTITUDE -> Words.briefLength(value);
            case ECCENTRICITY -> Words.number(value);
            case REVS -> Words.number(value) + " rev";
            case DURATION -> Words.duration(value);
            case INCLINATION -> Words.angle(value);
            case DIFFERENTIAL_DRAG -> Words.number(value) + " m2/kg";
        };
    }
}
