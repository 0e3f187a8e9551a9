package org.vbar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orekit.data.LazyLoadedDataContext;
import org.orekit.frames.Frame;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.Orbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.time.AbsoluteDate;
import org.vbar.testing.Cli;

class VbarTest {
    private static final double MU = 3.986004415e14;
    private static final Path HOP = Path.of("src/test/resources/org/vbar/cli/dispersed.yaml");
    private static final Vbar VBAR = Vbar.withBuiltInData();
    private static final Frame EME2000 = VBAR.dataContext().getFrames().getEME2000();
    private static final AbsoluteDate EPOCH = new AbsoluteDate(
            "2026-03-01T00:00:00.123456789", VBAR.dataContext().getTimeScales().getUTC());

    @TempDir
    Path folder;

    private static Orbit circle(double radius, Frame frame, AbsoluteDate date) {
        return new KeplerianOrbit(radius, 0, 0.9, 0, 1e-12, 0, PositionAngleType.TRUE, frame, date, MU);
    }

    private static ScenarioBuilder twoBody(Orbit target, Orbit chaser) {
        return VBAR.newScenario("A: \"b\" #1", EPOCH)
                .set("environment", """
                        gravity: {degree: 0}
                        atmosphere: {model: none}
                        """)
                .target(target)
                .chaser(chaser);
    }

    /** Against the vis-viva equation. */
    @Test
    void aScenarioBuiltFromOrbitsRaisesItsApogeeAsHohmannWould() {
        double low = 6_778_137;
        double high = 7_078_137;
        Scenario scenario = twoBody(circle(high, EME2000, EPOCH), circle(low, EME2000, EPOCH))
                .plan("{name: Raise, type: apsis, at: {met: 60 s}, aim: {apogee: 700 km}}")
                .build();
        Flight flight = scenario.fly();

        Flight.Step raise = flight.step("Raise").orElseThrow();
        double dv = Math.sqrt(MU / low) * (Math.sqrt(2 * high / (low + high)) - 1);
        assertThat(raise.dvVector().along()).isCloseTo(dv, within(1e-3));
        assertThat(raise.apogee()).isCloseTo(700_000, within(1.0));
        assertThat(raise.date().durationFrom(EPOCH)).isCloseTo(60, within(1e-9));
        assertThat(flight.end().chaser().getA()).isCloseTo((low + high) / 2, within(1.0));
        assertThat(flight.trajectory().get(0).position().radial()).isCloseTo(low - high, within(1e-3));
        assertThat(flight.failure()).isEmpty();
        assertThat(scenario.name()).isEqualTo("A: \"b\" #1");
        assertThat(VBAR.parse(scenario.toYaml()).fly().totalDv()).isEqualTo(flight.totalDv());
    }

    /** Against Orekit's Keplerian shift. GCRF and EME2000 are 0.7 m apart at this radius. */
    @Test
    void anOrbitKeepsItsOwnDateAndFrameFromAnotherContext() {
        Orbit target = circle(7e6, new LazyLoadedDataContext().getFrames().getGCRF(), EPOCH.shiftedBy(-500));
        Flight flight = twoBody(target, circle(6.9e6, EME2000, EPOCH))
                .set("end.met", "100 s")
                .build()
                .fly(Engine.FAST);
        assertThat(flight.end()
                        .target()
                        .getPosition()
                        .distance(target.shiftedBy(600).getPosition(EME2000)))
                .isLessThan(1e-3);
    }

    @Test
    void aFlightWritesWhatTheCommandDoes() {
        VBAR.load(HOP).fly().write(folder.resolve("library"));
        Cli.run("run", HOP, "--out", folder.resolve("command"));
        for (String name : List.of("summary.json", "trajectory.csv", "report.html")) {
            assertThat(folder.resolve("library").resolve(name))
                    .hasSameBinaryContentAs(folder.resolve("command").resolve(name));
        }
    }

    @Test
    void aFailedMissionIsAResultAndLeavesTheOriginalScenarioAlone() {
        Scenario hop = VBAR.load(HOP);
        Flight flight = hop.toBuilder().set("chaser.propellant", "1 g").build().fly(Engine.FAST);
        assertThat(flight.failure().orElseThrow())
                .extracting(Flight.Failure::step, Flight.Failure::cause)
                .containsExactly("Go", "out_of_propellant");
        assertThat(hop.fly(Engine.FAST).failure()).isEmpty();
    }

    @Test
    void badInputListsEveryFault() {
        ScenarioBuilder builder =
                VBAR.load(HOP).toBuilder().set("chaser.mass", "1000").set("colour", "red");
        assertThat(catchThrowableOfType(VbarException.BadInput.class, builder::build)
                        .faults())
                .hasSize(2)
                .anyMatch(fault -> fault.startsWith("chaser.mass=1000") && fault.contains("needs a unit"));
        assertThatThrownBy(() -> Vbar.withOrekitData(folder.resolve("none")))
                .isInstanceOf(VbarException.BadInput.class);
        assertThatThrownBy(() -> VBAR.load(folder.resolve("none"))).isInstanceOf(VbarException.BadInput.class);
    }

    @Test
    void aStudysFiguresAreThoseOfItsRowsAndASampleCanBeFlownAgain() throws IOException {
        Study study = VBAR.load(HOP).study(30).withSeed(4).withThreads(2);
        StudyResult result = study.run(folder);

        List<String[]> good = Files.readAllLines(folder.resolve("samples.csv")).stream()
                .map(line -> line.split(",", -1))
                .filter(row -> row[1].equals("ok"))
                .toList();
        assertThat(result.success().count()).isEqualTo(good.size()).isBetween(1L, 29L);
        assertThat(result.failures().get("out_of_propellant").count()).isEqualTo(30 - good.size());
        double mean = good.stream()
                .mapToDouble(row -> Double.parseDouble(row[2]))
                .average()
                .orElseThrow();
        assertThat(result.distributions().get("total_dv_mps").mean().value()).hasValueCloseTo(mean, within(1e-12));
        assertThat(study.flySample(Integer.parseInt(good.get(0)[0])).totalDv())
                .isEqualTo(Double.parseDouble(good.get(0)[2]));
    }

    @Test
    void noSignatureNamesAnInnerPackage() {
        List<String> signatures = new ArrayList<>();
        for (JavaClass found : new ClassFileImporter()
                .importUrl(Vbar.class.getProtectionDomain().getCodeSource().getLocation())) {
            if (found.getPackageName().equals("org.vbar")
                    && Modifier.isPublic(found.reflect().getModifiers())) {
                Class<?> type = found.reflect();
                signatures.add(type.getGenericSuperclass() + " " + List.of(type.getGenericInterfaces()));
                Stream.of(type.getMethods()).forEach(method -> signatures.add(method.toGenericString()));
                Stream.of(type.getConstructors()).forEach(maker -> signatures.add(maker.toGenericString()));
                Stream.of(type.getFields()).forEach(field -> signatures.add(field.toGenericString()));
            }
        }
        assertThat(signatures)
                .anyMatch(signature -> signature.contains("Vbar.load"))
                .noneMatch(signature -> signature.matches(".*(org\\.vbar\\.[a-z]|jackson|picocli).*"));
    }
}
