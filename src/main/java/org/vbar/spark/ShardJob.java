package org.vbar.spark;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vbar.environment.Almanac;
import org.vbar.output.StudyFiles;
import org.vbar.storage.BadInputException;
import org.vbar.study.JobRunner;
import org.vbar.study.Progress;
import org.vbar.study.montecarlo.SampleOrder;
import org.vbar.study.montecarlo.store.MonteCarloRunner;
import org.vbar.study.montecarlo.store.PackedScenario;

/**
 * All that an executor needs to fly any shard of a study. The paths are absolute, and are text so that they can travel.
 *
 * @param order of the whole study
 * @param folder where the shards go, on a file system that the driver and the executors share
 */
record ShardJob(
        PackedScenario scenario,
        SampleOrder order,
        int shards,
        @Nullable String orekitData,
        String folder) implements Serializable {

    Path folderOf(int shard) {
        return Path.of(folder, shard + "-of-" + shards);
    }

    List<Path> folders() {
        return IntStream.rangeClosed(1, shards).mapToObj(this::folderOf).toList();
    }

    /** The shards that no executor has finished, in this job or an earlier one. */
    List<Integer> missing() {
        return IntStream.rangeClosed(1, shards)
                .filter(shard -> !Files.isDirectory(folderOf(shard)))
                .boxed()
                .toList();
    }

    /**
     * Spark may run a task twice, even at once. So each attempt flies in a folder of its own, which takes the shard's
     * name only when it is whole.
     */
    void fly(int shard, int threads) throws IOException {
        if (!Files.isDirectory(Path.of(folder))) {
            throw new BadInputException(folder + ": an executor cannot see this folder. With --spark, --out must be on"
                    + " a file system that every machine mounts at the same path");
        }
        Almanac almanac = orekitData == null ? Almanac.builtIn() : Almanac.load(Path.of(orekitData));
        Path draft = Path.of(folder, "draft-" + ProcessHandle.current().pid() + "-" + UUID.randomUUID());
        Files.createDirectory(draft);
        try {
            new MonteCarloRunner(new JobRunner(threads, Progress.SILENT), false, StudyFiles::of)
                    .fly(
                            scenario.unpack(draft, almanac),
                            new SampleOrder(order.seed(), order.samples(), order.propagator(), shard, shards),
                            draft);
            publish(draft, folderOf(shard));
        } finally {
            delete(draft);
        }
    }

    private static void publish(Path draft, Path whole) throws IOException {
        try {
            Files.move(draft, whole, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            // Otherwise another attempt was first, with the same rows.
            if (!Files.isDirectory(whole)) {
                throw e;
            }
        }
    }

    static void delete(Path folder) throws IOException {
        if (!Files.exists(folder)) {
            return;
        }
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(file);
            }
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
    }
}
