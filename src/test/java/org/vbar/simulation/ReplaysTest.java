package org.vbar.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.vbar.testing.Flights.fly;
import static org.vbar.testing.Flights.shipped;
import static org.vbar.testing.Flights.step;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vbar.flight.FlightRecord;
import org.vbar.orbit.LocalVector;
import org.vbar.testing.Cli;

/** Figures from the mission reports that the scenarios name. docs/replays.md has the misses too. */
class ReplaysTest {
    private static final double FOOT = 0.3048;

    @Test
    void gemini11IsPredictedFromThePad() {
        FlightRecord flight = fly(shipped("gemini-11"), PropagatorKind.FAST);
        assertThat(step(flight, "TPI")
                        .vector()
                        .minus(new LocalVector(-28.3, 141.0, 4.8).times(FOOT))
                        .norm())
                .isLessThan(1.5);
        assertThat(step(flight, "TPF").dv()).isCloseTo(41 * FOOT, within(1.0));
        assertThat(flight.warnings()).isEmpty();
    }

    @Test
    void gemini11LeftWithinItsWindowForOneOrbit() {
        JsonNode windows = Cli.run("window", "scenarios/gemini-11.yaml", "--days", 1, "--arrive", "100min", "--json")
                .json()
                .get("windows");
        Instant liftoff = Instant.parse("1966-09-12T14:42:26.546Z");
        assertThat(windows)
                .filteredOn(window ->
                        liftoff.isAfter(Instant.parse(window.get("opens_utc").asText()))
                                && liftoff.isBefore(
                                        Instant.parse(window.get("closes_utc").asText())))
                .hasSize(1);
        assertThat(windows).allMatch(window -> window.get("window_s").asDouble() < 300);
    }

    /** A minute sooner the Agena is just behind, and the plan does not gain a lap on it. */
    @Test
    void aPlanThatFallsBackOnItsTargetIsToldToSaySo() {
        String[] early = {
            "epoch=1966-09-12T14:41:25Z",
            "plan.TPI.at.met=5000 s",
            "plan.TPF.at.met=9500 s",
            "chaser.launch.ascent.inclination=null"
        };
        FlightRecord wrong = fly(shipped("gemini-11", early), PropagatorKind.FAST);
        FlightRecord right = fly(
                shipped(
                        "gemini-11",
                        Stream.concat(Stream.of(early), Stream.of("chaser.launch.laps=-1"))
                                .toArray(String[]::new)),
                PropagatorKind.FAST);
        assertThat(wrong.warnings()).anyMatch(text -> text.endsWith("Set chaser.launch.laps to -1"));
        assertThat(right.warnings()).noneMatch(text -> text.contains("laps"));
        assertThat(step(right, "NPC").dv())
                .isLessThan(1)
                .isLessThan(step(wrong, "NPC").dv() / 10);
    }

    /** The report's -0.07 deg at cutoff grows to -0.05 deg by separation, where it prints +0.04. */
    @Test
    void gemini8sCoellipticBurnPointsAsFlownFromThePathAngleAtCutoff() {
        FlightRecord flight =
                fly(shipped("gemini-8", "chaser.state.spherical.path_angle=-0.05 deg"), PropagatorKind.FAST);
        assertThat(step(flight, "NSR").vector().radial()).isCloseTo(-22.33 * FOOT, within(1.0));
    }

    @Test
    void sts134sPhasingBurnsAreNearTheRecord() {
        FlightRecord flight = fly(shipped("sts-134"), PropagatorKind.FAST);
        Map.of("NC1", 93.6, "NC2", 11.2, "NC4", 8.2, "Ti", 8.6)
                .forEach((name, feet) ->
                        assertThat(step(flight, name).dv()).as(name).isCloseTo(feet * FOOT, within(0.8)));
    }
}
