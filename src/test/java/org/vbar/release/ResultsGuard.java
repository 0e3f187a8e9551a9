package org.vbar.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vbar.testing.Cli;

/** Every released scenario gives the same files, fields, columns and burns. */
class ResultsGuard {
    @TempDir
    Path folder;

    static List<String> scenarios() throws IOException {
        List<String> all = Release.scenariosWith("");
        List<String> grids = Release.scenariosWith("\ngrid:");
        return all.stream().filter(name -> !grids.contains(name)).toList();
    }

    @ParameterizedTest
    @MethodSource("scenarios")
    void aRunIsTheSame(String name) throws IOException {
        requireSameFolder(name, "run", Release.scenario(name));
    }

    @Test
    void finiteBurnsOnTheFastPropagatorAreTheSame() throws IOException {
        requireSameFolder(
                "sts-120 finite", "run", Release.scenario("sts-120"), "--engine", "fast", "--set", "burns=finite");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cargo-berthing", "sts-120-docking"})
    void aSampleIsTheSame(String name) throws IOException {
        requireSameFolder(name + " sample", "run", Release.scenario(name), "--sample", 3, "--seed", 5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"linear-models", "gemini-10"})
    void theLinearModelsAreJudgedTheSame(String name) throws IOException {
        requireSameFolder(name + " models", "models", Release.scenario(name));
    }

    @Test
    void aStudyIsTheSame() throws IOException {
        requireSameFolder("gemini-10 study", "montecarlo", Release.scenario("gemini-10"), "--samples", 100, "--budget");
    }

    @Test
    void theWindowsAreTheSame() throws IOException {
        requireSameAnswer("sts-120 window", "window", Release.scenario("sts-120"), "--days", 1);
    }

    @Test
    void aCheckAnswersTheSame() throws IOException {
        requireSameAnswer("sts-120 check", "check", Release.scenario("sts-120"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"shuttle", "coelliptic"})
    void aPlanThatItWroteFliesTheSameAndTodaysCostsNoMore(String profile) throws IOException {
        Object[] line = {"plan", Release.scenario("dragon-crs-34"), "--arrive", "30h", "--profile", profile, "--json"};
        Path plan = folder.resolve("released.yaml");
        Cli released = Release.run(join(line, "--out", plan));
        Cli today = Cli.run(join(line, "--out", folder.resolve("today.yaml")));

        assertThat(today.status()).as(today.err()).isZero();
        assertThat(today.json().fieldNames()).toIterable().containsAll(released.json()::fieldNames);
        assertThat(today.json().get("total_dv_mps").asDouble())
                .isLessThan(1.01 * released.json().get("total_dv_mps").asDouble());
        requireSameFolder(profile + " plan", "run", plan, "--engine", "fast");
    }

    private void requireSameFolder(String name, Object... line) throws IOException {
        Cli released = Release.run(join(line, "--out", folder.resolve("released")));
        Cli today = Cli.run(join(line, "--out", folder.resolve("today")));

        assertThat(today.status()).as(today.err()).isEqualTo(released.status());
        assertThat(folder.resolve("released")).isNotEmptyDirectory();
        assertThat(new Differences(name)
                        .folders(folder.resolve("released"), folder.resolve("today"))
                        .found())
                .as(name)
                .isEmpty();
    }

    private static void requireSameAnswer(String name, Object... line) throws IOException {
        Cli released = Release.run(join(line, "--json"));
        Cli today = Cli.run(join(line, "--json"));

        assertThat(List.of(released.status(), today.status())).containsOnly(0);
        assertThat(new Differences(name)
                        .trees("answer", released.json(), today.json())
                        .found())
                .as(name)
                .isEmpty();
    }

    static Object[] join(Object[] line, Object... more) {
        return Stream.concat(Stream.of(line), Stream.of(more)).toArray();
    }
}
