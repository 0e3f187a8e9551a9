package org.vbar.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantitiesTest {
    /** By the definitions of the international foot (0.3048 m), pound (0.45359237 kg) and nautical mile (1852 m). */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            8km            | LENGTH        | 8000
            8 nmi          | LENGTH        | 14816
            8 NM           | LENGTH        | 14816
            \u221248.6\u00a0kft | LENGTH   | -14813.28
            \u2013900 ft   | LENGTH        | -274.32
            +.5e3 M        | LENGTH        | 500
            54.7 ft/s      | SPEED         | 16.67256
            54.7 fps       | SPEED         | 16.67256
            36 km / h      | SPEED         | 10
            0.35 mm/s2     | ACCELERATION  | 0.00035
            2 m/s²         | ACCELERATION  | 2
            2 ft/s/s       | ACCELERATION  | 0.6096
            76.9 min       | TIME          | 4614
            2 d            | TIME          | 172800
            02:18:49       | TIME          | 8329
            -00:10:00.5    | TIME          | -600.5
            1/17:07:59     | TIME          | 148079
            1h 30 min      | TIME          | 5400
            90°            | ANGLE         | 1.5707963267949
            1 mrad         | ANGLE         | 0.001
            180 deg/min    | ANGULAR_RATE  | 0.0523598775598
            8295 lb        | MASS          | 3762.54870915
            95 lbf         | FORCE         | 422.58105344975
            80 mN          | FORCE         | 0.08
            2 MN           | FORCE         | 2000000
            20 m^2         | AREA          | 20
            20 m²          | AREA          | 20
            100 ft2        | AREA          | 9.290304
            1 cm2/g        | AREA_PER_MASS | 0.1
            1 %            | RATIO         | 0.01
            0              | SPEED         | 0
            """)
    void spellingsGiveSi(String text, Dimension dimension, double si) {
        assertThat(Quantities.parse(text, dimension)).isCloseTo(si, withinPercentage(1e-9));
    }

    @Test
    void decimalMultiplesGiveTheSameDouble() {
        assertThat(Quantities.parse("6778.137 km", Dimension.LENGTH)).isEqualTo(6778137.0);
        assertThat(Quantities.parse("76.9 min", Dimension.TIME)).isEqualTo(4614.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -8       | LENGTH | needs a unit of length (m, km, ft, kft, nmi)
            1,500 m  | LENGTH | is ambiguous
            1 500 m  | LENGTH | digits in groups
            8 m/s    | LENGTH | has a unit of speed
            8 mi     | LENGTH | unknown unit
            8 Mm     | LENGTH | unknown unit
            95 lb    | FORCE  | has a unit of mass
            18:49    | TIME   | is ambiguous
            02:61:00 | TIME   | not on the clock
            NaN m    | LENGTH | should be a number
            1e999 m  | LENGTH | too large
            1e-99 kg | MASS   | too small
            """)
    void whatIsUnclearIsRefusedWithTheCause(String text, Dimension dimension, String cause) {
        assertThatThrownBy(() -> Quantities.parse(text, dimension))
                .isInstanceOf(UnitsException.class)
                .hasMessageStartingWith('"' + text + '"')
                .hasMessageContaining(cause);
    }

    @Test
    void mutatedTextsGiveAFiniteNumberOrAUnitsFault() {
        String[] pieces =
                "0 1 9 59 308 . . e E - + / : , ^ ² 2 m km s h min d deg % kg N NaN Infinity 0x1p3 \u0663 \u00a0"
                        .split(" ");
        Random random = new Random(1);
        int accepted = 0;
        for (int i = 0; i < 40_000; i++) {
            Dimension dimension = Dimension.values()[random.nextInt(Dimension.values().length)];
            StringBuilder text = new StringBuilder(i % 10 == 0 ? "1/17:07:59" : dimension.example());
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int at = random.nextInt(text.length() + 1);
                text.replace(at, at + random.nextInt(3), pieces[random.nextInt(pieces.length)]);
            }
            try {
                assertThat(Quantities.parse(text.toString(), dimension)).isBetween(-1e15, 1e15);
                accepted++;
            } catch (UnitsException e) {
                assertThat(e.getMessage()).startsWith("\"");
            }
        }
        assertThat(accepted).isGreaterThan(1000);
    }
}
