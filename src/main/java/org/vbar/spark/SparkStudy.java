package org.vbar.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.vbar.scenario.Scenario;
import org.vbar.storage.BadInputException;
import org.vbar.storage.ResultFolder;
import org.vbar.storage.Version;
import org.vbar.study.Progress;
import org.vbar.study.montecarlo.Findings;
import org.vbar.study.montecarlo.MonteCarloStudy;
import org.vbar.study.montecarlo.SampleOrder;
import org.vbar.study.montecarlo.store.MonteCarloRunner;
import org.vbar.study.montecarlo.store.PackedScenario;

/** A study whose shards are flown by Spark's executors, and merged from their files as {@code vbar merge} would. */
public final class SparkStudy {
    private static final String FOLDER = "spark-shards";

    private final MonteCarloRunner studies;
    private final Optional<Path> orekitData;
    private final BiConsumer<ShardJob, Progress> cluster;

    SparkStudy(MonteCarloRunner studies, Optional<Path> orekitData, BiConsumer<ShardJob, Progress> cluster) {
        this.studies = studies;
        this.orekitData = orekitData;
        this.cluster = cluster;
    }

    /**
     * On the cluster that {@code spark-submit} has named in the system properties.
     *
     * @throws BadInputException if the process was started in another way
     */
    public static SparkStudy submitted(MonteCarloRunner studies, Optional<Path> orekitData) {
        requireSubmitted("montecarlo SCENARIO --samples N");
        return new SparkStudy(studies, orekitData, Cluster::fly);
    }

    /** Refuses a process that {@code spark-submit} has not started, and shows how it would start this command. */
    public static void requireSubmitted(String command) {
        if (System.getProperty("spark.master") == null) {
            throw new BadInputException(
                    "--spark: Vbar holds no Spark of its own. Start it as in: spark-submit --master URL vbar.jar "
                            + command + " --spark");
        }
    }

    /**
     * Flies the shards that an earlier job has not left in the folder, and merges them all.
     *
     * @throws BadInputException if the folder cannot take the study, or Spark gives up
     */
    public Findings fly(Scenario scenario, SampleOrder order, Path out) {
        if (!order.isWhole()) {
            throw new BadInputException("--shard: with --spark, Vbar divides the study itself. Leave one of them out");
        }
        Findings findings = studies.gather(scenario, order, out, study -> flyShards(study, out));
        try {
            ShardJob.delete(out.resolve(FOLDER));
        } catch (IOException e) {
            studies.jobs().progress().warn(out.resolve(FOLDER) + " is no longer needed, but could not be removed");
        }
        return findings;
    }

    private List<Path> flyShards(MonteCarloStudy study, Path out) {
        PackedScenario scenario = PackedScenario.of(study.scenario());
        Path folder = out.toAbsolutePath().resolve(FOLDER).resolve(identity(study, scenario));
        try {
            if (studies.fresh()) {
                ShardJob.delete(out.resolve(FOLDER));
            }
            Files.createDirectories(folder);
            if (hasShardsBeside(folder)) {
                throw new BadInputException(out + ": holds the shards of another study that Spark has not finished."
                        + " Choose another place with --out, or discard them with --fresh");
            }
        } catch (IOException e) {
            throw ResultFolder.refusal(out, e);
        }
        ShardJob job = new ShardJob(
                scenario,
                study.order(),
                shards(study.order().samples()),
                orekitData.map(data -> data.toAbsolutePath().toString()).orElse(null),
                folder.toString());
        if (!job.missing().isEmpty()) {
            cluster.accept(job, studies.jobs().progress());
        }
        return job.folders();
    }

    private static boolean hasShardsBeside(Path folder) throws IOException {
        Path all = folder.resolveSibling("");
        try (Stream<Path> found = Files.walk(all, 2)) {
            return found.anyMatch(
                    path -> !path.startsWith(folder) && all.relativize(path).getNameCount() == 2);
        }
    }

    /** Differs between any two studies whose shards would not merge. */
    private static String identity(MonteCarloStudy study, PackedScenario scenario) {
        SampleOrder order = study.order();
        String facts = List.of(
                        Version.NUMBER,
                        order.seed(),
                        order.samples(),
                        order.propagator(),
                        shards(order.samples()),
                        scenario.text())
                .toString();
        return UUID.nameUUIDFromBytes(facts.getBytes(UTF_8)).toString();
    }

    /**
     * A shard costs some flights to set up, and all its flights if it is lost, so both its size and the number of shards
     * grow with the study. The size of the cluster has no say, so that any cluster can carry on.
     */
    private static int shards(int samples) {
        int usual = (int) Math.ceil(Math.sqrt(samples) / 4);
        // One shard would be the whole study, and draw conclusions of its own.
        return Math.min(samples, Math.max(2, Integer.getInteger("spark.default.parallelism", usual)));
    }
}
