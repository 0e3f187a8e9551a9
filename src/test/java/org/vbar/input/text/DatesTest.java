package org.vbar.input.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;
import org.vbar.environment.Almanac;
import org.vbar.storage.BadInputException;

class DatesTest {
    private static final TimeScale UTC = Almanac.builtIn().utc();

    /** ISO 8601; 1 March 2026 is the 60th day of the year. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-03-01T18:30:00",
                "2026-03-01T18:30:00Z",
                "2026-03-01 18:30:00",
                "2026-060T18:30:00Z",
                "2026-03-01T20:30:00+02:00",
                "2026-03-02T00:00:00.000+0530",
                "2026-03-01 18:30 UTC",
                "2026/03/01 18:30:00",
                "01 Mar 2026 18:30:00.000"
            })
    void spellingsNameOneInstant(String text) {
        assertThat(Dates.parse(text, UTC)).isEqualTo(new AbsoluteDate(2026, 3, 1, 18, 30, 0.0, UTC));
    }

    /** IERS Bulletin C 52 put a leap second at the end of 2016. */
    @Test
    void aLeapSecondCounts() {
        AbsoluteDate before = Dates.parse("2016-12-31T23:59:59Z", UTC);
        assertThat(Dates.parse("2017-01-01T00:00:00Z", UTC).durationFrom(before))
                .isEqualTo(2);
        assertThat(Dates.parse("2016-12-31T23:59:60.5Z", UTC).durationFrom(before))
                .isEqualTo(1.5);
        assertThat(Dates.parse("2017-01-01T00:59:60+01:00", UTC).durationFrom(before))
                .isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({
        "03/04/2026,is ambiguous",
        "2026-02-30,not on the calendar",
        "2026-366,not on the calendar",
        "2026-03-01T23:59:60Z,only a leap second",
        "0026-03-01,outside the years",
        "tomorrow,should be a date"
    })
    void whatIsUnclearIsRefusedWithTheCause(String text, String cause) {
        assertThatThrownBy(() -> Dates.parse(text, UTC))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }
}
