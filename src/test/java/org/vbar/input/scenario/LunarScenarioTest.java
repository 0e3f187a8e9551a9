package org.vbar.input.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vbar.flight.FlightRecord;
import org.vbar.output.files.Ephemerides;
import org.vbar.simulation.PropagatorKind;
import org.vbar.storage.BadInputException;
import org.vbar.testing.Flights;

class LunarScenarioTest {
    private static final String POLAR = """
    epoch: 2028-01-01T00:00:00Z
    environment: {body: moon, gravity: {degree: 0}}
    target:
      mass: 10 t
      state: {frame: TOD, keplerian: {a: 1838 km, e: 0, i: 90 deg, raan: 20 deg, argp: 0 deg, true_anomaly: 10 deg}}
    chaser:
      state: {relative: {position: {along: -1 km}}}
    plan: [{name: End, type: mark, at: {met: 2 h}}]
    """;

    private static FlightRecord attempt(String... settings) {
        return Flights.attempt(Flights.scenario(POLAR, settings), PropagatorKind.FAST);
    }

    /** Twice 1633.237 m/s times the sine of half a degree. */
    @Test
    void aPlaneChangeCountsFromTheMoonsEquatorWhenItSaysSo() {
        FlightRecord flight = attempt(
                "plan=[{name: Turn, type: plane_change, at: {met: 0 s}, aim: {inclination: 89 deg, frame: TOD}}]");
        assertThat(flight.log().totalDv()).isCloseTo(28.505, within(1e-3));
        assertThat(flight.warnings()).isEmpty();
    }

    @Test
    void anOemThatARunWroteIsFollowedAtTheMoonAndRefusedAtTheEarth(@TempDir Path folder) throws IOException {
        FlightRecord flight = attempt("environment.gravity.degree=8", "environment.earth=true");
        Path oem = folder.resolve("target.oem");
        try (Writer out = Files.newBufferedWriter(oem)) {
            new Ephemerides(flight).target(out);
        }
        String[] following = {"target.state=null", "target.ephemeris=" + oem};
        assertThat(Files.readString(oem)).contains("CENTER_NAME = MOON");
        assertThat(attempt(following)
                        .log()
                        .target()
                        .at(4321)
                        .position()
                        .distance(flight.log().target().at(4321).position()))
                .isLessThan(0.05);
        assertThatThrownBy(() -> Flights.scenario(POLAR, following[0], following[1], "environment.body=earth"))
                .hasMessageContaining("Set environment.body to moon");
    }

    @Test
    void aFallIsAnImpact() {
        FlightRecord flight = attempt(
                "plan[0]={name: Brake, type: dv, at: {met: 0 s}, dv: {along: -50 m/s}}",
                "plan[1]={name: End, type: mark, at: {met: 2 h}}");
        assertThat(flight.failure().orElseThrow().cause().key()).isEqualTo("impact");
        assertThat(flight.last().chaser().altitude()).isCloseTo(0, within(1.0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    environment.atmosphere={f107: 150} | the Moon has no air
    environment.moon=true | write earth: true
    environment.gravity.degree=9 | a lunar .gfc file
    target.state={tle: ["1 25544U 98067A   08264.51782528 -.00002182  00000-0 -11606-4 0  2927", "2 25544  51.6416 247.4627 0006703 130.5360 325.0288 15.72125391563537"]} | element sets describe orbits about the Earth only
    target.state.frame=ITRF | ITRF belongs to the Earth
    target.state.frame=TEME | TEME belongs to the Earth
    target.state.keplerian.a=100 km | inside the Moon. It counts from the centre: add 1737.4 km
    chaser.state.relative.position={radial: -200 km} | is inside the Moon
    """)
    void whatHasNoMeaningThereIsRefused(String setting, String message) {
        assertThatThrownBy(() -> Flights.scenario(POLAR, setting))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    target.drag={area: 10 m2} | the Moon has no air
    navigation={sensors: {gps: {type: gps, noise: {position: 1 m}}}} | GPS does not cover the Moon
    plan=[{name: Turn, type: plane_change, at: {met: 0 s}, aim: {inclination: 89 deg}}] | Add frame: TOD
    """)
    void whatIsDoubtfulThereIsWarnedOf(String setting, String message) {
        assertThat(Flights.scenario(POLAR, setting).warnings())
                .singleElement()
                .asString()
                .contains(message);
    }
}
