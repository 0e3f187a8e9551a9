package org.vbar.environment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orekit.models.earth.atmosphere.NRLMSISE00InputParameters;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.IERSConventions;
import org.vbar.orbit.CentralBody;

class DataFolderTest {
    private static final Environment MEASURED = new Environment(
            CentralBody.EARTH, 8, 8, Optional.of(new Environment.SpaceWeather.Measured()), false, false, false);

    @TempDir
    Path root;

    /** Under names that tell nothing. */
    private Almanac load(String... texts) throws IOException {
        Path folder = Files.createTempDirectory(root, "data");
        for (int i = 0; i < texts.length; i++) {
            Files.writeString(folder.resolve("file" + i), texts[i]);
        }
        return Almanac.load(folder);
    }

    private static AbsoluteDate may(int day) {
        return new AbsoluteDate(2026, 5, day, 12, 0, 0.0, Almanac.builtIn().utc());
    }

    private static List<String> warnings(Almanac almanac, int from, int to) {
        return DataUse.of(almanac, MEASURED, may(from), may(to)).warnings();
    }

    private static String asSpreadsheet(String csv) {
        return "\ufeff" + csv.replace(',', ';').replaceAll("(?<!F10)\\.", ",").replace("\n", "\r\n");
    }

    private static double ut1(Almanac almanac, int day) {
        return almanac.context()
                .getFrames()
                .getEOPHistory(IERSConventions.IERS_2010, true)
                .getUT1MinusUTC(may(day));
    }

    /** The model takes the flux of the day before. On the 26th that is six thirteenths of the way from 119 to 132. */
    @Test
    void everyFormOfWeatherGivesTheSameDays() throws IOException {
        for (String text :
                List.of(DataSamples.WEATHER, DataSamples.WEATHER_CSV, asSpreadsheet(DataSamples.WEATHER_CSV))) {
            Almanac almanac = load(text);
            NRLMSISE00InputParameters weather = almanac.spaceWeather(may(15));
            assertThat(List.of(
                            weather.getDailyFlux(may(15)), weather.getAverageFlux(may(15)), weather.getAp(may(15))[0]))
                    .containsExactly(114.0, 120.0, 15.0);
            assertThat(weather.getDailyFlux(may(26))).isCloseTo(125, within(1e-9));
            assertThat(warnings(almanac, 14, 16)).isEmpty();
            assertThat(warnings(almanac, 14, 18))
                    .singleElement()
                    .asString()
                    .contains("from 2026-05-17 on is a forecast");
            assertThat(warnings(almanac, 25, 26))
                    .singleElement()
                    .asString()
                    .contains("F10.7 alone, with Ap taken as 15");
        }
    }

    @Test
    void missingDaysAreFilledInWithAWarning() throws IOException {
        Almanac almanac = load(
                DataSamples.WEATHER.replaceAll("2026 05 14.*\n", ""),
                DataSamples.ORIENTATION.replaceAll("2026 05 1[1-7].*\n", ""));
        assertThat(almanac.spaceWeather(may(15)).getDailyFlux(may(15))).isEqualTo(114);
        assertThat(ut1(almanac, 14)).isCloseTo(0.25, within(1e-9));
        assertThat(warnings(almanac, 14, 15))
                .satisfiesExactly(
                        first -> assertThat(first).contains("missing from 2026-05-14"),
                        second -> assertThat(second).contains("missing between 2026-05-10 and 2026-05-18"));
    }

    @Test
    void everyFormOfEarthOrientationTurnsTheEarthAlike() throws IOException {
        Rotation expected = load(DataSamples.FINALS).earthRotation(may(15));
        for (String text : List.of(
                DataSamples.ORIENTATION, DataSamples.ORIENTATION_CSV, asSpreadsheet(DataSamples.ORIENTATION_CSV))) {
            Almanac almanac = load(text);
            assertThat(ut1(almanac, 15)).isCloseTo(0.25, within(1e-9));
            assertThat(Rotation.distance(almanac.earthRotation(may(15)), expected))
                    .isLessThan(1e-9);
            assertThat(warnings(almanac, 15, 25))
                    .singleElement()
                    .asString()
                    .contains("known from 2026-05-10 to 2026-05-19");
        }
    }

    @Test
    void aMeasuredOrientationBeatsAPredictedOne() throws IOException {
        String predicted = DataSamples.ORIENTATION_CSV.replace("0.25", "0.75").replace(",O", ",P");
        assertThat(ut1(load(predicted, DataSamples.FINALS), 15)).isCloseTo(0.25, within(1e-9));
    }

    @Test
    void packedFilesAreToldByTheirContentToo() throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(root.resolve("data.zip")))) {
            zip.putNextEntry(new ZipEntry("field"));
            try (GZIPOutputStream packed = new GZIPOutputStream(zip)) {
                packed.write(DataSamples.GRAVITY.getBytes(StandardCharsets.UTF_8));
            }
        }
        assertThat(Almanac.load(root).maxGravityDegree(CentralBody.EARTH)).isEqualTo(9);
    }

    @Test
    void filesThatAreDamagedOrNotUnderstoodAreNamed() throws IOException {
        assertThat(warnings(load(DataSamples.LEAP_SECONDS, "a shopping list"), 15, 15))
                .singleElement()
                .asString()
                .matches("not understood, and so not used: \\S+file1");
        assertThatThrownBy(() -> load(DataSamples.WEATHER.substring(0, 420)))
                .isInstanceOf(MissingDataException.class)
                .hasMessageContaining("file0:6: cannot be read: the row is cut off");
        assertThatThrownBy(() -> load(DataSamples.ORIENTATION, DataSamples.FINALS.substring(0, 438)))
                .hasMessageContaining("file1: cannot be read");
    }
}
