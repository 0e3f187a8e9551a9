package org.vbar.study.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vbar.storage.BadInputException;

class VariationReaderTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        1 m/s..2 m/s/3                    | 1 m/s; 1.5 m/s; 2 m/s
        -0.3..0.3 km/7                    | -0.3 km; -0.2 km; -0.1 km; 0 km; 0.1 km; 0.2 km; 0.3 km
        0..1500m/2                        | 0 m; 1500 m
        2h..60min/3                       | 2 h; 1.5 h; 1 h
        10 deg..30 deg/3                  | 10 deg; 20 deg; 30 deg
        1 m/s2..3 m/s2/3                  | 1 m/s2; 2 m/s2; 3 m/s2
        1 %..2 %/2                        | 1 %; 2 %
        2..8/4                            | 2; 4; 6; 8
        1/00:00:00..1/01:00:00/3          | 86400 s; 88200 s; 90000 s
        1 h 30 min..2 h/2                 | 5400 s; 7200 s
        2026-03-01..2026-03-01T01:00:01Z/3 | 2026-03-01T00:00:00Z; 2026-03-01T00:30:00.500Z; 2026-03-01T01:00:01Z
        impulsive, finite                 | impulsive; finite
        {along: 1 m, cross: 2 m},"a, b"   | {along: 1 m, cross: 2 m}; "a, b"
        ../a.oem,../b.oem                 | ../a.oem; ../b.oem
        """)
    void valuesAreSpelledAsSetTakesThem(String given, String values) {
        assertThat(VariationReader.read("key=" + given).choices())
                .extracting(Variation.Choice::text)
                .containsExactly(values.split("; "));
    }

    @Test
    void aListCountsInTheUnitOfItsFirstValue() {
        assertThat(VariationReader.read("key=1 km,250 m,1 nmi").choices())
                .extracting(Variation.Choice::number)
                .containsExactly(1.0, 0.25, 1.852);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        key                | should be PATH=
        key=1,,2           | should be PATH=
        key=1 m..2 m       | number of values
        key=1 m/s..2 m/s   | number of values
        key=1 m..2 m/1     | number of values
        key=1 m..2 s/3     | of one kind
        key=1 km..1000 m/3 | same value
        key=1..2/3,5       | both a range and commas
        """)
    void whatIsNeitherARangeNorAListIsRefused(String given, String reason) {
        assertThatThrownBy(() -> VariationReader.read(given))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason);
    }
}
