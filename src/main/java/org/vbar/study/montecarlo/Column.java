package org.vbar.study.montecarlo;

/**
 * One figure that every sample gives.
 *
 * @param name in the results, ending in its unit
 * @param label for people; for a burn, its step's name
 */
public record Column(String name, String label, Kind kind) {
    public static final String TOTAL = "total_dv_mps";
    public static final String MISS = "miss_m";
    public static final String PROPELLANT = "propellant_kg";
    public static final String VIOLATION = "violation";

    /** Follows the name of a safety rule or a limit, before the unit. */
    public static final String MARGIN = "_margin";

    /** Follows the name of an event or a contingency. */
    public static final String HAPPENED = "_happened";

    /** What a column holds, in SI units. */
    public enum Kind {
        /** The size of a step's burns. */
        BURN("m/s"),
        /** One component of a burn. */
        COMPONENT("m/s"),
        SPEED("m/s"),
        LENGTH("m"),
        MASS("kg"),
        TIME("s"),
        /** One if something happened and zero if not. It gets a probability, to which failed samples count too. */
        FLAG("");

        private final String unit;

        Kind(String unit) {
            this.unit = unit;
        }

        public String unit() {
            return unit;
        }
    }
}
