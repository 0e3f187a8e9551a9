package org.vbar.input.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vbar.environment.DataSamples;
import org.vbar.environment.PlanetSample;
import org.vbar.input.orbits.Samples;
import org.vbar.input.orbits.TableSamples;
import org.vbar.testing.Cli;

/**
 * Damaged input never ends in status 70, a hang or a NaN. For a longer hunt, which also flies every shipped scenario:
 * {@code mvn test -Dtest=MutationTest -Dmutation.rounds=20 -Dmutation.seed=2}.
 */
class MutationTest {
    private static final int ROUNDS = Integer.getInteger("mutation.rounds", 1);
    private static final Set<String> SHORT_FLIGHTS =
            Set.of("first-rendezvous.yaml", "hubble-release.yaml", "lost-toolbox.yaml");
    private static final Duration HANG = Duration.ofMinutes(3);
    private static final Pattern NOT_A_NUMBER = Pattern.compile("\\bNaN\\b|Infinity");

    private final Mutator mutator = new Mutator(new Random(Long.getLong("mutation.seed", 1)));
    private final List<String> failures = new ArrayList<>();
    private final int[] statuses = new int[3];

    @TempDir
    Path folder;

    /** A scenario may name the files beside it. */
    @BeforeEach
    void copyTheScenarios() throws IOException {
        try (Stream<Path> files = Files.walk(Shipped.FOLDER)) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file));
            }
        }
    }

    @AfterEach
    void nothingWentWrongAndBothOutcomesWereSeen() {
        if (ROUNDS > 1) {
            System.out.println("Status 0, 1, 2: " + statuses[0] + ", " + statuses[1] + ", " + statuses[2]);
        }
        assertThat(failures).isEmpty();
        assertThat(statuses[0]).isPositive();
        assertThat(statuses[2]).isPositive();
    }

    @Test
    void damagedScenariosAndStudiesAreReadOrRefused() throws IOException {
        for (Path file : Shipped.all()) {
            String text = withoutComments(file);
            for (int i = 0; i < 30 * ROUNDS; i++) {
                Path mutant = folder.resolve(file).resolveSibling("mutant.yaml");
                attempt(mutant, text, mutator.damage(text), "check", mutant);
            }
        }
    }

    @Test
    void bentScenariosFlyOrFailInGoodOrder() throws IOException {
        for (Path file : Shipped.all().stream().filter(Shipped::isScenario).toList()) {
            if (ROUNDS == 1 && !SHORT_FLIGHTS.contains(file.getFileName().toString())) {
                continue;
            }
            String text = withoutComments(file);
            for (int i = 0; i < 6 * ROUNDS; i++) {
                Path mutant = folder.resolve(file).resolveSibling("mutant.yaml");
                attempt(
                        mutant,
                        text,
                        mutator.bend(text),
                        "run",
                        mutant,
                        "--engine",
                        "fast",
                        "--out",
                        folder.resolve("out"));
            }
        }
    }

    @Test
    void damagedOrbitFilesAreReadOrRefused() throws IOException {
        Path scenario = Files.writeString(folder.resolve("files.yaml"), """
                epoch: 2026-05-16T14:00:00Z
                target: {state: {file: orbit.txt}}
                chaser: {state: {relative: {position: {along: -1 km}}}}
                """);
        List<String> texts = new ArrayList<>(List.of(
                Samples.ISS,
                Samples.OMM_KVN,
                Samples.OMM_XML,
                Samples.OMM_JSON,
                Samples.OMM_CSV,
                Samples.OPM,
                Samples.OEM));
        texts.addAll(TableSamples.all());
        for (String text : texts) {
            String object = text.startsWith("#d") ? "target.state.object=L01" : "name=Files";
            for (int i = 0; i < 30 * ROUNDS; i++) {
                attempt(folder.resolve("orbit.txt"), text, mutator.damage(text), "check", scenario, "--set", object);
            }
        }
    }

    @Test
    void damagedDataFilesAreReadOrRefused() throws IOException {
        Path data = Files.createDirectory(folder.resolve("data"));
        Path scenario = Files.writeString(folder.resolve("data.yaml"), """
        epoch: 2026-05-16T14:00:00Z
        target: {state: {keplerian: {a: 6778 km, e: 0, i: 0, raan: 0, argp: 0, true_anomaly: 0}}}
        chaser: {state: {relative: {position: {along: -1 km}}}}
        """);
        for (String text : List.of(
                DataSamples.WEATHER,
                DataSamples.WEATHER_CSV,
                DataSamples.ORIENTATION,
                DataSamples.ORIENTATION_CSV,
                DataSamples.FINALS,
                DataSamples.LEAP_SECONDS,
                DataSamples.GRAVITY)) {
            String weather = "environment.atmosphere.weather=" + (text.contains("2628") ? "measured" : "steady");
            for (int i = 0; i < 12 * ROUNDS; i++) {
                attempt(
                        data.resolve("file"),
                        text,
                        mutator.damage(text),
                        "check",
                        scenario,
                        "--orekit-data",
                        data,
                        "--set",
                        weather);
            }
        }
    }

    @Test
    void damagedPlanetaryEphemeridesAreReadOrRefused() throws IOException {
        Path data = Files.createDirectory(folder.resolve("data"));
        Path scenario = Files.writeString(folder.resolve("sky.yaml"), """
epoch: 2026-05-16T14:00:00Z
environment: {sun: true, moon: true}
target: {state: {keplerian: {a: 42164 km, e: 0, i: 0, raan: 0, argp: 0, true_anomaly: 0}}}
chaser: {state: {relative: {position: {along: -1 km}}}}
""");
        for (int i = 0; i < 30 * ROUNDS; i++) {
            // Every other time in the header's dates and counts, which are a small part of the file.
            Files.write(
                    data.resolve("planets"),
                    i % 2 == 0
                            ? mutator.damage(PlanetSample.bytes(ByteOrder.LITTLE_ENDIAN), 2652, 2860)
                            : mutator.damage(PlanetSample.bytes(ByteOrder.BIG_ENDIAN), 0, Integer.MAX_VALUE));
            judge("damage " + i, "", "check", scenario, "--orekit-data", data);
        }
    }

    private static String withoutComments(Path file) throws IOException {
        return Files.readString(file).replaceAll("(?m)(^| +)#.*", "").replaceAll("\n+", "\n");
    }

    private void attempt(Path file, String original, String mutant, Object... command) throws IOException {
        Files.writeString(file, mutant);
        Set<String> before = Set.copyOf(original.lines().toList());
        String change = mutant.lines().filter(line -> !before.contains(line)).toList() + " in "
                + original.lines().limit(3).toList();
        judge(change, mutant, command);
    }

    private void judge(String change, String mutant, Object... command) throws IOException {
        Cli run = assertTimeoutPreemptively(HANG, () -> Cli.run(command), change);
        if (run.status() > 2) {
            failures.add(change + ": " + run.err().lines().limit(6).toList());
            return;
        }
        statuses[run.status()]++;
        if (run.status() == 2 && !run.err().contains(folder.toString())) {
            failures.add(change + " is refused with no place: " + run.err());
        }
        StringBuilder written = new StringBuilder(run.out() + run.err());
        if (command[0].equals("run") && run.status() < 2) {
            for (String name : List.of("summary.json", "steps.csv", "events.csv", "trajectory.csv", "chaser.oem")) {
                written.append(Files.readString(folder.resolve("out").resolve(name)));
            }
        }
        if (NOT_A_NUMBER.matcher(written).find()
                && !NOT_A_NUMBER.matcher(mutant).find()) {
            failures.add(change + " gives a NaN: " + run.err());
        }
    }
}
