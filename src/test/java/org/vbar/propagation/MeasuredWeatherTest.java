package org.vbar.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.orekit.time.AbsoluteDate;
import org.vbar.environment.Almanac;
import org.vbar.environment.Environment;
import org.vbar.environment.Environment.SpaceWeather;
import org.vbar.environment.MissingDataException;
import org.vbar.orbit.CentralBody;
import org.vbar.propagation.TrajectoryEndException.Reason;
import org.vbar.simulation.PropagatorKind;

/** On a made-up history in CelesTrak's format: F10.7 = 68 and Ap = 5 from 15 to 24 October 2007. It has no
 * forecast sections, two rows with a blank qualifier, and a last row without Ap. */
class MeasuredWeatherTest {
    private static final Environment MEASURED =
            new Environment(CentralBody.EARTH, 8, 8, Optional.of(new SpaceWeather.Measured()), false, false, false);
    private static final TestFlight FLIGHT = TestFlight.STATION;
    private static Almanac almanac;

    @BeforeAll
    static void writeHistory(@TempDir Path folder) throws IOException {
        StringBuilder text = new StringBuilder("DATATYPE CssiSpaceWeather\nVERSION 1.2\nBEGIN OBSERVED\n");
        for (int day = 15; day <= 24; day++) {
            text.append(String.format(Locale.ROOT, "2007 10 %d 2377 %2d", day, day))
                    .append(" 13".repeat(8))
                    .append(" 104")
                    .append("   5".repeat(9))
                    .append(day < 23 ? " 0.2 1   0  68.0 0" : " 0.2 1   0  68.0  ")
                    .append("  68.0".repeat(5))
                    .append('\n');
        }
        text.append("2007 11 01 2378  5")
                .append(" ".repeat(70))
                .append("   0  68.0  ")
                .append("  68.0".repeat(5));
        Files.writeString(folder.resolve("SpaceWeather-All-v1.2.txt"), text);
        almanac = Almanac.load(folder);
    }

    @ParameterizedTest
    @EnumSource
    void flatHistoryFliesAsSteadyWeatherUntilItRunsOut(PropagatorKind kind) {
        Trajectory measured = kind.create(almanac, MEASURED, TestFlight.EPOCH).coast(FLIGHT.start, FLIGHT.surfaces);
        Trajectory steady = TestFlight.propagator(kind, FLIGHT.environment).coast(FLIGHT.start, FLIGHT.surfaces);
        TrajectoryEndException end = catchThrowableOfType(TrajectoryEndException.class, () -> measured.at(86400));
        assertThat(end.reason()).isEqualTo(Reason.END_OF_DATA);
        assertThat(end.time())
                .isCloseTo(new AbsoluteDate("2007-10-24", almanac.utc()).durationFrom(TestFlight.EPOCH), within(1e-6));
        assertThat(measured.at(end.time())
                        .position()
                        .distance(steady.at(end.time()).position()))
                .isLessThan(1e-3);
    }

    @Test
    void epochOutsideTheHistoryIsRefusedWithItsSpan() {
        AbsoluteDate late = TestFlight.EPOCH.shiftedBy(30 * 86400.0);
        assertThatThrownBy(() -> PropagatorKind.OREKIT.create(almanac, MEASURED, late))
                .isInstanceOf(MissingDataException.class)
                .hasMessageContainingAll("2007-10-18 to 2007-10-24", "CelesTrak");
    }
}
