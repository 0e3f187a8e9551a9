package org.vbar.environment;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.orekit.data.DataProvidersManager;
import org.orekit.data.DataSource;
import org.orekit.models.earth.atmosphere.data.CssiSpaceWeatherData;
import org.orekit.time.TimeScale;

/**
 * CelesTrak's space weather file, made fit for Orekit's reader. That reader accepts a file without its forecast
 * sections and then fails in flight, and it refuses a forecast row with a blank field.
 */
final class SpaceWeatherFile {
    private static final int ROW_LENGTH = 130;
    private static final int DAILY_AP_COLUMN = 81;
    private static final int QUALIFIER_COLUMN = 99;

    private SpaceWeatherFile() {}

    /** The history in a data folder that reaches furthest. */
    static Optional<CssiSpaceWeatherData> read(DataProvidersManager files, TimeScale utc) {
        List<CssiSpaceWeatherData> found = new ArrayList<>();
        files.feed(CssiSpaceWeatherData.DEFAULT_SUPPORTED_NAMES, (EveryFile) (input, name) -> {
            byte[] bytes = complete(new String(input.readAllBytes(), StandardCharsets.UTF_8))
                    .getBytes(StandardCharsets.UTF_8);
            DataSource.StreamOpener opener = () -> new ByteArrayInputStream(bytes);
            found.add(new CssiSpaceWeatherData(new DataSource(name, opener), utc));
        });
        return found.stream().max(Comparator.comparing(CssiSpaceWeatherData::getMaxDate));
    }

    private static String complete(String text) {
        StringBuilder completed = new StringBuilder();
        for (String line : text.lines().map(String::strip).toList()) {
            boolean row = line.length() == ROW_LENGTH && Character.isDigit(line.charAt(0));
            // A forecast of the flux alone cannot drive the atmosphere.
            if (row && line.charAt(DAILY_AP_COLUMN) == ' ') {
                continue;
            }
            int start = completed.length();
            completed.append(line).append('\n');
            if (row && line.charAt(QUALIFIER_COLUMN) == ' ') {
                completed.setCharAt(start + QUALIFIER_COLUMN, '0');
            }
        }
        for (String section : List.of("BEGIN DAILY_PREDICTED", "BEGIN MONTHLY_FIT")) {
            if (!text.contains(section)) {
                completed.append(section).append('\n');
            }
        }
        return completed.toString();
    }
}
