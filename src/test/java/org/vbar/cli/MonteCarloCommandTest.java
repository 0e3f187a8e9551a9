package org.vbar.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vbar.testing.Cli;

class MonteCarloCommandTest {
    private static final Path SCENARIO = Path.of("src/test/resources/org/vbar/cli/dispersed.yaml");
    private static final String STOP = "-Stop, \"ä\" <b>";
    private static final List<String> FILES = List.of("samples.csv", "statistics.json", "report.html", "study.json");

    @TempDir
    static Path whole;

    @TempDir
    Path folder;

    private static Cli reference;

    private static Cli study(Path out, int samples, Object... more) {
        return Cli.run(
                Stream.concat(Stream.of("montecarlo", SCENARIO, "--samples", samples, "--out", out), Stream.of(more))
                        .toArray());
    }

    private static List<Map<String, String>> rows(Path out) throws IOException {
        return new CsvMapper()
                .readerForMapOf(String.class)
                .with(CsvSchema.emptySchema().withHeader())
                .<Map<String, String>>readValues(Files.readAllBytes(out.resolve("samples.csv")))
                .readAll();
    }

    private static void assertSameAsWhole(Cli run, Path out) {
        assertThat(run.status()).as(run.err()).isZero();
        FILES.forEach(name -> assertThat(out.resolve(name)).hasSameBinaryContentAs(whole.resolve(name)));
    }

    private static void assertRefused(Cli run, String... words) {
        assertThat(run.status()).as(run.err()).isEqualTo(2);
        assertThat(run.err()).contains(words);
    }

    @BeforeAll
    static void flyTheWholeStudy() {
        reference = study(whole, 64, "--threads", 1, "--json");
        assertThat(reference.status()).as(reference.err()).isZero();
    }

    @Test
    void theStatisticsAreThoseOfTheRowsAndNoFailureIsDropped() throws IOException {
        List<Map<String, String>> rows = rows(whole);
        assertThat(rows).hasSize(64);
        assertThat(rows.get(0).keySet())
                .startsWith(
                        "index",
                        "status",
                        "total_dv_mps",
                        "Go_dv_mps",
                        "'" + STOP + "_dv_mps",
                        "final_radial_m",
                        "final_along_m",
                        "final_cross_m");
        double[] totals = rows.stream()
                .filter(row -> row.get("status").equals("ok"))
                .mapToDouble(row -> Double.parseDouble(row.get("total_dv_mps")))
                .toArray();
        JsonNode statistics = reference.json();
        assertThat(whole.resolve("statistics.json")).hasContent(reference.out());
        assertThat(totals.length)
                .isBetween(5, 60)
                .isEqualTo(statistics.at("/success/count").asInt());
        assertThat(statistics.at("/columns/total_dv_mps/mean").asDouble())
                .isCloseTo(Arrays.stream(totals).average().orElseThrow(), within(1e-12));
        assertThat(statistics.at("/failures/out_of_propellant/count").asInt()).isEqualTo(64 - totals.length);
        assertThat(statistics.at("/failures/out_of_propellant/steps/0/step").asText())
                .isEqualTo(STOP);
        assertThat(statistics.at("/orekit_check/samples")).hasSize(3);
        assertThat(statistics.at("/orekit_check/within_bounds").asBoolean()).isTrue();
        assertThat(reference.err()).contains("64/64");
        try (Stream<Path> files = Files.list(whole)) {
            assertThat(files).hasSameSizeAs(FILES);
        }
    }

    @Test
    void theBytesAreTheSameOnAnyNumberOfThreads() {
        for (int threads : new int[] {2, 7}) {
            Path out = folder.resolve("on" + threads);
            assertSameAsWhole(study(out, 64, "--threads", threads), out);
        }
    }

    @Test
    void aSampleFlownAloneHasTheNumbersOfItsRow() throws IOException {
        JsonNode alone = Cli.run("run", SCENARIO, "--sample", 41, "--seed", 1, "--out", folder, "--json")
                .json();
        Map<String, String> row = rows(whole).get(41);
        assertThat(alone.get("status").asText()).isEqualTo(row.get("status"));
        assertThat(alone.get("total_dv_mps").asDouble()).isEqualTo(Double.parseDouble(row.get("total_dv_mps")));
        assertThat(alone.at("/final/along_m").asDouble()).isEqualTo(Double.parseDouble(row.get("final_along_m")));
    }

    @Test
    void anotherSeedSharesNoSample() throws IOException {
        study(folder, 64, "--seed", 2);
        assertThat(rows(folder).stream().map(row -> row.get("Go_dv_mps")))
                .hasSize(64)
                .doesNotContainAnyElementsOf(
                        rows(whole).stream().map(row -> row.get("Go_dv_mps")).toList());
    }

    @Test
    void aStudyCutOffAnywhereCarriesOn() throws IOException {
        byte[] samples = Files.readAllBytes(whole.resolve("samples.csv"));
        String unfinished = Files.readString(whole.resolve("study.json")).replaceFirst("\"[0-9a-f]{64}\"", "null");
        for (int length : new int[] {0, 20, samples.length / 2, samples.length - 1}) {
            Path out = Files.createDirectory(folder.resolve("cut" + length));
            Files.writeString(out.resolve("study.json"), unfinished);
            Files.write(out.resolve("samples.csv"), Arrays.copyOf(samples, length));
            Cli run = study(out, 64, "--threads", 3);
            assertSameAsWhole(run, out);
            assertThat(run.err().contains("already holds")).isEqualTo(length > 20);
        }
    }

    @Test
    void aStudyGrowsButNeverShrinks() {
        study(folder, 20);
        Cli more = study(folder, 64);
        assertThat(more.err()).contains("already holds 20 of the 64");
        assertRefused(study(folder, 30), "already holds 64 samples", "--fresh");
        assertSameAsWhole(more, folder);
    }

    @Test
    void anotherStudysFilesAreLeftAsTheyAre() {
        assertRefused(study(whole, 64, "--seed", 2), "its seed is 1, not 2");
        assertRefused(study(whole, 64, "--engine", "orekit"), "its engine is fast, not orekit");
        assertRefused(study(whole, 64, "--set", "chaser.mass=999 kg"), "1000 kg", "999 kg");
        assertRefused(study(whole, 64, "--shard", "1/2"), "holds the whole study, not shard 1/2");
        assertThat(whole.resolve("statistics.json")).hasContent(reference.out());
    }

    @Test
    void strangeOrEditedRowsAreKeptUntilTheUserSays() throws IOException {
        Path samples = Files.writeString(folder.resolve("samples.csv"), "mine\n");
        assertRefused(study(folder, 64), "no study.json");
        assertThat(samples).hasContent("mine");
        assertSameAsWhole(study(folder, 64, "--fresh"), folder);
        Files.writeString(samples, Files.readString(samples).replaceFirst(",ok,", ",ok,1"));
        assertRefused(study(folder, 64), "has been changed");
    }

    @Test
    void shardsMergeIntoTheBytesOfOneRunOrAreNamed() throws IOException {
        Path[] shard = {folder.resolve("a"), folder.resolve("b"), folder.resolve("c")};
        Path out = folder.resolve("all");
        study(shard[0], 64, "--shard", "1/3");
        study(shard[1], 64, "--shard", "2/3");
        study(shard[2], 30, "--shard", "3/3");
        assertRefused(Cli.run("merge", shard[0], shard[1], shard[2], "--out", out), "30 samples in all, not 64");
        assertRefused(
                Cli.run("merge", shard[0], shard[1], shard[1], "--out", out),
                "shard 2/3 is given twice",
                "shard 3/3 is missing");
        assertThat(out).doesNotExist();
        study(shard[2], 64, "--shard", "3/3");
        assertRefused(Cli.run("merge", shard[0], shard[1], shard[2], "--out", shard[1]), "one of the folders to merge");
        assertSameAsWhole(Cli.run("merge", shard[2], shard[0], shard[1], "--out", out), out);
        Files.writeString(shard[0].resolve("samples.csv"), "index\n");
        assertRefused(Cli.run("merge", shard[0], shard[1], shard[2], "--out", out), "shard 1/3", "cut short");
    }

    @Test
    void aReferencedFileTravelsWithTheShardsAndIsPartOfTheStudy() throws IOException {
        Cli.run("run", SCENARIO, "--out", folder, "--set", "end={met: 1 h}");
        Path oem = folder.resolve("target.oem");
        Object[] first = {"--set", "target.state=null", "--set", "target.ephemeris=" + oem, "--shard", "1/2"};
        Object[] second = first.clone();
        second[5] = "2/2";
        study(folder.resolve("a"), 1, first);
        study(folder.resolve("b"), 1, second);
        Files.writeString(oem, Files.readString(oem) + "\n");
        assertRefused(study(folder.resolve("a"), 1, first), "a file that its scenario refers to had other contents");
        Files.delete(oem);
        Cli merge = Cli.run("merge", folder.resolve("a"), folder.resolve("b"), "--out", folder.resolve("all"));
        assertThat(merge.status()).as(merge.err()).isZero();
        assertThat(rows(folder.resolve("all"))).hasSize(1);
    }

    @Test
    void theBudgetBlamesTheCostOnTheStartAndTheMissOnNavigation() {
        // Guidance takes out an initial error that it knows, at a cost; it cannot see its own error.
        JsonNode sources = study(folder, 64, "--budget", "--json", "--set", "chaser.propellant=null")
                .json()
                .at("/budget/sources");
        assertThat(sources.at("/initial_state/cost_share").asDouble()).isGreaterThan(0.9);
        assertThat(sources.at("/navigation/miss_share").asDouble()).isGreaterThan(0.9);
        assertThat(sources.at("/initial_state/miss_rms_m").asDouble()).isLessThan(0.02);
    }

    @Test
    void aSafetyRuleGetsAProbability() {
        // The arrival is scattered evenly about a point on the sphere.
        JsonNode statistics = study(
                        folder,
                        200,
                        "--json",
                        "--set",
                        "chaser.propellant=null",
                        "--set",
                        "safety.keep_out.radius=100 m")
                .json();
        assertThat(statistics.at("/flags/keep_out_violation/rate").asDouble()).isBetween(0.38, 0.62);
        assertThat(statistics.at("/flags/violation/count")).isEqualTo(statistics.at("/failures/safety/count"));
    }

    @Test
    void aStudyInWhichEverySampleFailsIsDone() {
        Cli run = study(folder, 5, "--set", "chaser.propellant=0 kg");
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.err()).contains("even without errors the mission fails");
        assertThat(run.out())
                .contains("0 of 5 samples succeeded", "out of propellant")
                .doesNotContain("NaN");
    }

    @ParameterizedTest
    @CsvSource({
        "0, --seed=1, --samples",
        "9, --shard=0/2, I/N",
        "9, --shard=3/2, I/N",
        "9, --shard=x, I/N",
        "9, --threads=0, --threads"
    })
    void misuseWritesNothing(int samples, String option, String word) {
        assertRefused(study(folder.resolve("out"), samples, option), word);
        assertThat(folder).isEmptyDirectory();
    }
}
