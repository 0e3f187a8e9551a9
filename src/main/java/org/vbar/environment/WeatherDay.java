package org.vbar.environment;

/**
 * What drives the atmosphere on one day.
 *
 * @param day the modified Julian day
 * @param flux F10.7 as observed at the Earth
 * @param meanFlux its mean over the 81 days around
 */
record WeatherDay(int day, String file, Grade grade, double flux, double meanFlux, double ap) {
    /** The most trusted first. */
    enum Grade {
        OBSERVED,
        FORECAST,
        /** A forecast with no Ap of its own. */
        FLUX_FORECAST,
        /** Between two observed days. */
        MISSING
    }

    boolean isForecast() {
        return grade == Grade.FORECAST || grade == Grade.FLUX_FORECAST;
    }

    /** A day on the straight line from this one to a later one. */
    WeatherDay toward(WeatherDay later, int between) {
        double share = (between - day) / (double) (later.day - day);
        return new WeatherDay(
                between,
                later.file,
                later.isForecast() ? later.grade : Grade.MISSING,
                flux + share * (later.flux - flux),
                meanFlux + share * (later.meanFlux - meanFlux),
                ap + share * (later.ap - ap));
    }
}
