package org.vbar.environment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orekit.time.AbsoluteDate;
import org.vbar.orbit.CentralBody;

class PlanetFilesTest {
    private static final Environment SKY =
            new Environment(CentralBody.EARTH, 0, 0, Optional.empty(), true, true, false);

    @TempDir
    Path folder;

    private Almanac load(byte[] bytes) throws IOException {
        Files.write(folder.resolve("planets"), bytes);
        return Almanac.load(folder);
    }

    private static AbsoluteDate may(int day) {
        return new AbsoluteDate(2026, 5, day, 13, 0, 0.0, Almanac.builtIn().utc());
    }

    @Test
    void aFileOfEitherByteOrderIsToldByItsContent() throws IOException {
        for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
            Almanac almanac = load(PlanetSample.bytes(order));
            assertThat(almanac.moon(may(15)).subtract(SunAndMoon.moon(may(15))).distance(PlanetSample.SHIFT))
                    .isLessThan(1e3);
            DataUse use = DataUse.of(almanac, SKY, may(11), may(19));
            assertThat(use.warnings()).isEmpty();
            assertThat(use.sources())
                    .extracting(UsedFile::detail)
                    .contains("planetary ephemeris")
                    .doesNotContain("analytical series");
        }
    }

    @Test
    void aFlightBeyondTheLastRecordIsWarnedOf() throws IOException {
        Almanac almanac = load(Arrays.copyOf(PlanetSample.bytes(ByteOrder.BIG_ENDIAN), 7 * PlanetSample.RECORD + 100));
        assertThat(almanac.moon(may(17))).isEqualTo(SunAndMoon.moon(may(17)));
        DataUse use = DataUse.of(almanac, SKY, may(11), may(17));
        assertThat(use.warnings()).singleElement().asString().contains("planets: the flight goes outside the dates");
        assertThat(use.sources()).extracting(UsedFile::detail).contains("planetary ephemeris", "analytical series");
    }

    @Test
    void aYearAfterTheFileTheSeriesServe() throws IOException {
        AbsoluteDate later = may(15).shiftedBy(365 * 86400.0);
        assertThat(load(PlanetSample.bytes(ByteOrder.BIG_ENDIAN)).sun(later)).isEqualTo(SunAndMoon.sun(later));
    }

    @Test
    void aDamagedRecordIsRefusedByName() throws IOException {
        byte[] bytes = PlanetSample.bytes(ByteOrder.BIG_ENDIAN);
        Arrays.fill(bytes, 7 * PlanetSample.RECORD + 16, 8 * PlanetSample.RECORD, (byte) 0);
        Almanac almanac = load(bytes);
        assertThatThrownBy(() -> almanac.moon(may(15)))
                .hasMessageContaining("planets: cannot be read: the Moon is far from its place on 2026-05-15");
    }
}
