package org.vbar.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vbar.environment.Almanac;
import org.vbar.input.scenario.ScenarioReader;
import org.vbar.output.StudyFiles;
import org.vbar.scenario.Scenario;
import org.vbar.simulation.PropagatorKind;
import org.vbar.storage.BadInputException;
import org.vbar.study.JobRunner;
import org.vbar.study.Progress;
import org.vbar.study.montecarlo.SampleOrder;
import org.vbar.study.montecarlo.store.MonteCarloRunner;
import org.vbar.study.risk.RiskStudy;
import org.vbar.study.risk.Stratum;
import org.vbar.testing.Cli;

/** With a loop in place of the cluster. The real one is in .ci/spark. */
class SparkStudyTest {
    private static final Path FILE = Path.of("src/test/resources/org/vbar/cli/dispersed.yaml");
    private static final Scenario SCENARIO = ScenarioReader.read(FILE, List.of(), Almanac.builtIn());
    private static final SampleOrder ORDER = new SampleOrder(5, 70, PropagatorKind.FAST);
    private static final JobRunner JOBS = new JobRunner(1, Progress.SILENT);

    @TempDir
    Path folder;

    private final List<Integer> flown = new ArrayList<>();

    @Test
    void shardsThatAreFlownTwiceStillGiveTheLocalFiles() {
        Path local = folder.resolve("local");
        new MonteCarloRunner(JOBS, false, StudyFiles::of).fly(SCENARIO, ORDER, local);
        fly(ORDER, false, job -> {
            flyAll(job);
            execute(job, 2);
        });
        for (String name : List.of("samples.csv", "statistics.json")) {
            assertThat(folder.resolve(name)).hasSameBinaryContentAs(local.resolve(name));
        }
        assertThat(folder.resolve("spark-shards")).doesNotExist();
    }

    @Test
    void aSecondJobFliesOnlyWhatTheFirstLeft() {
        loseTheClusterAfterShard2();
        fly(ORDER, false, this::flyAll);
        assertThat(flown).containsExactly(2, 1, 3);
    }

    @Test
    void theShardsOfAnotherStudyAreKeptUntilTheyAreDiscarded() {
        loseTheClusterAfterShard2();
        SampleOrder other = new SampleOrder(6, 3, PropagatorKind.FAST);
        assertThatThrownBy(() -> fly(other, false, this::flyAll)).hasMessageContaining("--fresh");
        fly(other, true, this::flyAll);
        assertThat(flown).containsExactly(2, 1, 2);
    }

    @Test
    void aJobThatNeverStartedIsInNobodysWay() {
        assertThatThrownBy(() -> fly(ORDER, false, job -> {
                    throw new BadInputException("no master");
                }))
                .hasMessage("no master");
        fly(new SampleOrder(6, 3, PropagatorKind.FAST), false, this::flyAll);
        assertThat(flown).containsExactly(1, 2);
    }

    @Test
    void aFolderWithAnotherStudyIsRefusedBeforeTheClusterStarts() {
        fly(new SampleOrder(6, 1, PropagatorKind.FAST), false, this::flyAll);
        flown.clear();
        assertThatThrownBy(() -> fly(ORDER, false, this::flyAll)).hasMessageContaining("holds another study");
        assertThat(flown).isEmpty();
    }

    @Test
    void anExecutorThatCannotSeeTheFolderSaysSo() {
        assertThatThrownBy(() -> fly(ORDER, false, job -> {
                    String elsewhere = folder.resolve("not-mounted").toString();
                    execute(new ShardJob(job.scenario(), job.order(), job.shards(), null, elsewhere), 1);
                }))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("every machine mounts");
    }

    @Test
    void withoutSparkSubmitTheFlagSaysHowToStart() {
        Cli cli = Cli.run("montecarlo", FILE, "--samples", 10, "--spark", "--out", folder.resolve("out"));
        assertThat(cli.status()).isEqualTo(2);
        assertThat(cli.err()).contains("spark-submit --master");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void anExecutorGivesARiskStudysFlightsTheSameMargins() {
        RiskStudy study = RiskStudy.of(SCENARIO, PropagatorKind.FAST, 5, "miss_m>40");
        RiskJob job = RiskJob.of(study, Optional.empty());
        RiskStudy.Fleet executors = flights -> {
            RiskJob copy = sent(job);
            return flights.stream()
                    .map(flight -> {
                        try {
                            return copy.margins(sent(flight));
                        } catch (IOException e) {
                            throw new AssertionError(e);
                        }
                    })
                    .toList();
        };
        assertThat(Stratum.search(study, 200, executors, Progress.SILENT)
                        .get(0)
                        .outcome()
                        .population())
                .isEqualTo(Stratum.search(study, 200, study.fleet(JOBS), Progress.SILENT)
                        .get(0)
                        .outcome()
                        .population());
    }

    private void loseTheClusterAfterShard2() {
        assertThatThrownBy(() -> fly(ORDER, false, job -> {
                    execute(job, 2);
                    throw new BadInputException("lost");
                }))
                .hasMessage("lost");
    }

    private void fly(SampleOrder order, boolean fresh, Consumer<ShardJob> cluster) {
        new SparkStudy(
                        new MonteCarloRunner(JOBS, fresh, StudyFiles::of),
                        Optional.empty(),
                        (job, progress) -> cluster.accept(job))
                .fly(SCENARIO, order, folder);
    }

    private void flyAll(ShardJob job) {
        job.missing().forEach(shard -> execute(job, shard));
    }

    private void execute(ShardJob job, int shard) {
        try {
            sent(job).fly(shard, 1);
            flown.add(shard);
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }

    /** A copy that has been through Java's serialization, as an executor's has. */
    @SuppressWarnings("unchecked")
    private static <T> T sent(T value) {
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
                out.writeObject(value);
            }
            return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        } catch (IOException | ClassNotFoundException e) {
            throw new AssertionError(e);
        }
    }
}
