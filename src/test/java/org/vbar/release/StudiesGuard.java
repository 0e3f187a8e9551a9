package org.vbar.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vbar.release.ResultsGuard.join;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vbar.testing.Cli;

/** The studies and shards that a release wrote carry on and merge, and keep every cell. */
class StudiesGuard {
    private static final int SAMPLES = 6;

    @TempDir
    Path folder;

    static List<String> dispersed() throws IOException {
        return Release.scenariosWith("\ndispersions:");
    }

    /** The release flies two of three shards. The second is cut off in its last row, as if killed. */
    @ParameterizedTest
    @MethodSource("dispersed")
    void anInterruptedShardCarriesOnAndMergesWithOldAndNewOnes(String name) throws IOException {
        Object[] study = {"montecarlo", Release.scenario(name), "--samples", SAMPLES, "--seed", 9};
        for (int shard = 1; shard <= 2; shard++) {
            assertThat(Release.run(join(study, "--shard", shard + "/3", "--out", shard(shard)))
                            .status())
                    .isZero();
        }
        List<String[]> finished = Differences.rows(shard(1).resolve("samples.csv"));
        List<String[]> cut = Differences.rows(shard(2).resolve("samples.csv"));
        interrupt(shard(2));

        Cli carriedOn = Cli.run(join(study, "--shard", "2/3", "--out", shard(2)));
        Cli fresh = Cli.run(join(study, "--shard", "3/3", "--out", shard(3)));
        Cli merge = Cli.run("merge", shard(1), shard(2), shard(3), "--out", folder.resolve("all"));

        assertThat(carriedOn.err()).contains("already holds 1 of the 2");
        assertThat(List.of(carriedOn, fresh, merge)).allMatch(run -> run.status() == 0);
        List<String[]> merged = Differences.rows(folder.resolve("all/samples.csv"));
        assertThat(merged).hasSize(1 + SAMPLES);
        assertThat(cells(merged, 1, finished.get(0))).containsExactly(finished.get(1));
        assertThat(cells(merged, 4, finished.get(0))).containsExactly(finished.get(2));
        assertThat(cells(merged, 2, cut.get(0))).containsExactly(cut.get(1));

        Differences flownAgain = new Differences(name + " shard");
        flownAgain.tables("samples.csv", cut, Differences.rows(shard(2).resolve("samples.csv")));
        assertThat(flownAgain.found()).as(name).isEmpty();
    }

    private Path shard(int number) {
        return folder.resolve("shard-" + number);
    }

    private static void interrupt(Path shard) throws IOException {
        String rows = Files.readString(shard.resolve("samples.csv"));
        Files.writeString(shard.resolve("samples.csv"), rows.substring(0, rows.length() - 40));
        String manifest = Files.readString(shard.resolve("study.json"));
        Files.writeString(
                shard.resolve("study.json"), manifest.replaceFirst("(\"samples_sha256\": )\"\\w+\"", "$1null"));
    }

    private static List<String> cells(List<String[]> table, int row, String[] columns) {
        List<String> cells = new ArrayList<>();
        for (String column : columns) {
            cells.add(table.get(row)[List.of(table.get(0)).indexOf(column)]);
        }
        return cells;
    }
}
