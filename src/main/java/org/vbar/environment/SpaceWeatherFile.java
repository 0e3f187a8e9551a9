package org.vbar.environment;

import java.util.ArrayList;
import java.util.List;
import org.vbar.units.Words;

/** CelesTrak's space weather, as text in layout 1.2 or 1.3, or as CSV. Orekit's reader takes only the first, and only with all its sections. */
final class SpaceWeatherFile {
    /** The fields of a whole row of text, one of which, the flux's qualifier, may be blank. */
    private static final int FIELDS = 33;

    /** A monthly forecast leaves out the geomagnetic fields. */
    private static final int FLUX_FIELDS = 13;

    private static final int DAILY_AP = 22;
    private static final int OBSERVED_FLUX = -3;
    private static final int OBSERVED_MEAN = -2;

    /** Even a quiet Sun gives over 60. Less stands for a missing value. */
    private static final double LEAST_FLUX = 30;

    private SpaceWeatherFile() {}

    static List<WeatherDay> read(DataFile file) {
        List<WeatherDay> days = new ArrayList<>();
        for (CelesTrakRow row : CelesTrakRow.allOf(file)) {
            boolean hasAp = row.isCsv() ? !row.cell("AP_AVG").isEmpty() : hasAp(row);
            String type = row.isCsv() ? row.cell("F10.7_DATA_TYPE") : row.section();
            if (!type.matches("OBS|INT|PRD|PRM|OBSERVED|DAILY_PREDICTED|MONTHLY_(PREDICTED|FIT)")) {
                throw row.damaged("its kind, " + Words.printable(type) + ", is not known");
            }
            boolean monthly = type.equals("PRM") || type.startsWith("MONTHLY");
            int day = row.day();
            if ((!hasAp && !monthly) || (row.isCsv() && row.cell("F10.7_OBS").isEmpty())) {
                continue;
            }
            double flux = row.number("F10.7_OBS", OBSERVED_FLUX, -1, 10_000);
            double mean = row.number("F10.7_OBS_CENTER81", OBSERVED_MEAN, -1, 500);
            WeatherDay.Grade grade = type.startsWith("OBS") || type.equals("INT")
                    ? WeatherDay.Grade.OBSERVED
                    : hasAp ? WeatherDay.Grade.FORECAST : WeatherDay.Grade.FLUX_FORECAST;
            if (Math.min(flux, mean) > LEAST_FLUX) {
                days.add(new WeatherDay(
                        day,
                        file.name(),
                        grade,
                        flux,
                        mean,
                        hasAp ? row.number("AP_AVG", DAILY_AP, 0, 400) : Environment.SpaceWeather.MODERATE.ap()));
            }
        }
        return days;
    }

    /** The layouts differ in their columns but not in their fields, so rows are split at blanks and the fluxes counted from the end. */
    private static boolean hasAp(CelesTrakRow row) {
        int count = row.cells().size();
        boolean whole = count == FIELDS || count == FIELDS - 1;
        if (!(whole || count == FLUX_FIELDS || count == FLUX_FIELDS - 1)
                || !row.cells().subList(count - 5, count).stream().allMatch(cell -> cell.indexOf('.') > 0)) {
            throw row.damaged("the row is cut off, or its fields have run together");
        }
        return whole;
    }
}
