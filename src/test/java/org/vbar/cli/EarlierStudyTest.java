package org.vbar.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vbar.testing.Cli;

/** The stored study is in format 1, and was cut off in its sixth row. Every release must open it: never regenerate it. */
class EarlierStudyTest {
    private static final Path STORED = Path.of("src/test/resources/org/vbar/cli/interrupted-study");
    private static final String MIXED = "samples that Vbar 0.0.1 flew are kept";

    @TempDir
    Path folder;

    private Path scenario;
    private Path out;

    @BeforeEach
    void copyTheStoredStudy() throws IOException {
        out = Files.createDirectory(folder.resolve("study"));
        for (String name : List.of("study.json", "samples.csv")) {
            Files.copy(STORED.resolve(name), out.resolve(name));
        }
        String text = new ObjectMapper()
                .readTree(out.resolve("study.json").toFile())
                .get("scenario")
                .asText();
        scenario = Files.writeString(folder.resolve("hop.yaml"), text);
    }

    private Cli carryOn(int samples) {
        return Cli.run("montecarlo", scenario, "--samples", samples, "--out", out, "--json");
    }

    private static void edit(Path file, UnaryOperator<String> change) throws IOException {
        Files.writeString(file, change.apply(Files.readString(file)));
    }

    private static List<Map<String, String>> rows(Path study) throws IOException {
        return new CsvMapper()
                .readerForMapOf(String.class)
                .with(CsvSchema.emptySchema().withHeader())
                .<Map<String, String>>readValues(Files.readAllBytes(study.resolve("samples.csv")))
                .readAll();
    }

    @Test
    void itCarriesOnWithItsRowsAndIsNeverTakenForOneReleasesWork() throws IOException {
        // As if that release had flown other numbers.
        edit(out.resolve("samples.csv"), text -> text.replaceFirst("\n0,(\\w+),[^,]*", "\n0,$1,77.0"));
        edit(out.resolve("study.json"), text -> text.replaceFirst("(\"nominal_end_m\": \\[ )[^,]*", "$10"));
        Cli run = carryOn(12);
        assertThat(run.err())
                .contains("already holds 5 of the 12")
                .containsOnlyOnce(MIXED)
                .contains(" m away");
        assertThat(rows(out))
                .hasSize(12)
                .first()
                .satisfies(row -> assertThat(row).containsEntry("total_dv_mps", "77.0"));
        assertThat(carryOn(14).json().at("/warnings/0").asText()).contains(MIXED);
    }

    @Test
    void aColumnThatItLacksStaysEmptyInItsRows() throws IOException {
        edit(
                out.resolve("samples.csv"),
                text -> text.replace(",miss_m,final_radial_mps,", ",miss_m,")
                        .replaceAll("(?m)^(\\d+,(?:[^,\n]*,){8})[^,\n]*,", "$1"));
        assertThat(carryOn(12).status()).isZero();
        List<Map<String, String>> rows = rows(out);
        assertThat(rows.get(4))
                .containsEntry("final_radial_mps", "")
                .containsEntry("miss_m", rows(STORED).get(4).get("miss_m"));
        assertThat(rows.get(5).get("final_radial_mps")).isNotEmpty();
        assertThat(carryOn(12).err()).contains("already holds 12");
    }

    @Test
    void itsShardsMergeWithThoseOfThisRelease() throws IOException {
        for (int shard = 1; shard <= 2; shard++) {
            Cli.run(
                    "montecarlo",
                    scenario,
                    "--samples",
                    6,
                    "--shard",
                    shard + "/2",
                    "--out",
                    folder.resolve("s" + shard));
        }
        edit(
                folder.resolve("s1/study.json"),
                text -> text.replaceFirst("\"version\": \"[^\"]*", "\"version\": \"0.0.1"));
        Cli merge = Cli.run("merge", folder.resolve("s1"), folder.resolve("s2"), "--out", folder.resolve("all"));
        assertThat(merge.err()).contains(MIXED).doesNotContain(" m away");
        assertThat(rows(folder.resolve("all"))).hasSize(6);
    }

    @Test
    void aLaterFormatIsRefused() throws IOException {
        edit(out.resolve("study.json"), text -> text.replace("\"format\": 1", "\"format\": 2"));
        Cli run = carryOn(12);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("written by a later Vbar");
    }
}
