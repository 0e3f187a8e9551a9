package org.vbar.input.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.vbar.input.orbits.Samples.ALMANAC;
import static org.vbar.input.orbits.Samples.EPOCH;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vbar.environment.Environment;
import org.vbar.environment.Surfaces;
import org.vbar.input.orbits.Samples;
import org.vbar.input.text.Document;
import org.vbar.orbit.State;
import org.vbar.propagation.Propagator;
import org.vbar.propagation.Trajectory;
import org.vbar.scenario.StateSource;
import org.vbar.simulation.PropagatorKind;
import org.vbar.storage.BadInputException;

class StateReaderTest {
    private static final String SCENARIO = """
            target:
              state:
                keplerian: {a: 6778.137 km, e: 0, i: 0 deg, raan: 0 deg, argp: 0 deg, true_anomaly: 0 deg}
            chaser:
              state:
                relative: {position: {along: -40 km}}
            """;

    private record Read(Environment environment, StateSource target, StateSource chaser, List<String> warnings) {
        Trajectory flown() {
            Propagator propagator = PropagatorKind.OREKIT.create(ALMANAC, Environment.POINT_MASS, EPOCH);
            return chaser.trajectory(
                    propagator, Surfaces.POINT, 1, target.trajectory(propagator, Surfaces.POINT, 1, null));
        }
    }

    @TempDir
    Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        Files.writeString(folder.resolve("my station.oem"), Samples.OEM);
        Files.writeString(folder.resolve("ferry.opm"), Samples.OPM);
        Files.writeString(folder.resolve("old.tle"), Samples.edited(Samples.ISS, "26136.", "26106."));
        Files.writeString(folder.resolve("decayed.tle"), Samples.edited(Samples.DRAGON, "26136.", "23136."));
    }

    private Read read(String... settings) {
        List<String> placed = List.of(settings).stream()
                .map(s -> s.replace("DIR", folder.toString()))
                .toList();
        Document document = Document.parse(SCENARIO, Path.of("a.yaml"), placed);
        return document.read(root -> {
            StateReader states = new StateReader(ALMANAC, EPOCH, Environment.DEFAULT);
            return new Read(
                    EnvironmentReader.read(root.sectionOrEmpty("environment"), ALMANAC, EPOCH),
                    states.target(root.section("target")),
                    states.chaser(root.section("chaser").section("state")),
                    document.warnings());
        });
    }

    @Test
    void aRelativeStateFollowsTheOrbitUnlessItsAxesAreStraight() {
        assertThat(read().flown().at(0).radius()).isCloseTo(6778137, within(1e-6));
        for (String key : List.of("chaser.state.axes", "chaser.state.relative.axes")) {
            assertThat(read(key + "=Straight").flown().at(0).position().distance(new Vector3D(6778137, -40e3, 0)))
                    .isLessThan(1e-6);
        }
    }

    /** Curtis, Orbital Mechanics for Engineering Students, example 4.7: h = 80000 km2/s on a hyperbola. */
    @Test
    void elementsGiveTheTextbooksState() {
        State state =
                read("chaser.state={keplerian: {a: -16725.2 km, e: 1.4, i: 30°, raan: 40°, argp: 60°, true_anomaly: 30°}}")
                        .flown()
                        .at(0);
        assertThat(state.position().distance(new Vector3D(-4040e3, 4815e3, 3629e3)))
                .isLessThan(1e3);
        assertThat(state.velocity().distance(new Vector3D(-10390, -4772, 1744))).isLessThan(10);
    }

    @Test
    void aPointAtRestInItrfIsGeostationary() {
        State state =
                read("chaser.state={frame: itrf, cartesian: {position: [42164.17 km, 0, 0], velocity: [0, 0, 0]}}")
                        .flown()
                        .at(0);
        assertThat(state.period()).isCloseTo(86164.1, within(0.1));
    }

    @Test
    void aStateAtAnotherTimeIsFlownBack() {
        // A quarter of the period of 5553.624 s.
        State state = read("target.state.at.utc=2026-05-16 14:23:08.406", "chaser.state.relative={}")
                .flown()
                .at(0);
        assertThat(state.position().distance(new Vector3D(0, -6778137, 0))).isLessThan(5);
    }

    @Test
    void filesAreToldByTheirContent() {
        Read opm = read("chaser.state={file: DIR/ferry.opm}");
        assertThat(opm.flown().at(600).speed()).isCloseTo(7670, within(1e-9));
        assertThat(opm.chaser().uncertainty().orElseThrow().time()).isEqualTo(600);
        // Started from an ephemeris, a vehicle makes none of its burns; following it, it does.
        Vector3D burnt = Samples.circle(2000).position();
        assertThat(read("chaser.state={file: DIR/my station.oem}")
                        .flown()
                        .at(2000)
                        .position()
                        .distance(burnt))
                .isGreaterThan(30e3);
        Read followed =
                read("target={ephemeris: DIR/my station.oem}", "chaser.state={at: {met: 2000 s}, relative: {}}");
        assertThat(followed.flown().at(2000).position().distance(burnt)).isLessThan(0.01);
    }

    @Test
    void anOldElementSetIsWarnedOf() {
        assertThat(read("target.state={file: DIR/old.tle}").warnings())
                .first()
                .asString()
                .contains("of 2026-04-16 is 30.0 days old");
    }

    @Test
    void theEnvironmentHasDefaults() {
        assertThat(read().environment()).isEqualTo(Environment.DEFAULT);
        assertThat(read("environment={gravity: {degree: 0}, atmosphere: {model: None}}")
                        .environment())
                .isEqualTo(Environment.POINT_MASS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            target.state.keplerian.a=400 km                  | add 6378.137 km to an altitude
            target.state.keplerian.e=0.2                     | is inside the Earth, 5422.5 km from its centre
            target.state.keplerian.e=1.2                     | negative for a hyperbola
            target.state.keplerian.mean_anomaly=0            | cannot stand beside true_anomaly
            target.state.frame=ITRF                          | need an inertial frame
            target.state.frame=ECI                           | Choose from EME2000, J2000, GCRF, TOD, TEME, ITRF
            target.state.at.utc=2016-05-16                   | days before the scenario's epoch
            chaser.state.relative.position.radial=-500 km    | is inside the Earth
            target.state={file: DIR/decayed.tle}             | inside the Earth on 2023
            target.state={file: DIR/none.tle}                | none.tle: no such file
            target={ephemeris: DIR/ferry.opm}                | is not an OEM
            environment.gravity.degree=21                    | --orekit-data
            environment.gravity={degree: 2, order: 4}        | cannot be more than the degree
            environment.atmosphere.weather=measured          | CelesTrak
            """)
    void badInputGivesOneFaultWithTheCause(String setting, String cause) {
        assertThatThrownBy(() -> read(setting))
                .isInstanceOfSatisfying(
                        BadInputException.class, e -> assertThat(e.faults()).hasSize(1))
                .hasMessageContaining(cause);
    }
}
