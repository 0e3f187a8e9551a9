package org.vbar.spark;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import org.vbar.environment.MissingDataException;
import org.vbar.storage.BadInputException;
import org.vbar.study.Progress;
import org.vbar.study.risk.RiskStudy;

/** The Spark application. */
final class Cluster {
    private static final long SECONDS_BETWEEN_LOOKS = 2;

    private Cluster() {}

    /** One task for each shard that is missing. Returns when every shard is in its folder, and the executors have been given back. */
    static void fly(ShardJob job, Progress progress) {
        List<Integer> missing = job.missing();
        int threads = Integer.getInteger("spark.task.cpus", 1);
        try (JavaSparkContext spark = start()) {
            watch(
                    spark.parallelize(missing, missing.size()).foreachAsync(shard -> job.fly(shard, threads)),
                    job,
                    progress);
        } catch (ExecutionException | SparkException | IllegalStateException e) {
            throw refusal(e, "\nThe finished shards are kept. Give the same command again, and it will carry on");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the study was interrupted");
        }
    }

    /** Lends the executors to a search, which has them fly batch after batch. */
    static <T> T lend(RiskJob job, Progress progress, Function<RiskStudy.Fleet, T> search) {
        try (JavaSparkContext spark = start()) {
            return search.apply(flights -> {
                List<double[]> margins = spark.parallelize(
                                flights, Math.min(flights.size(), spark.defaultParallelism()))
                        .map(job::margins)
                        .collect();
                margins.forEach(flight -> progress.step());
                return margins;
            });
        } catch (SparkException | IllegalStateException e) {
            throw refusal(e, "");
        }
    }

    /** Scala throws this exception without declaring it. */
    private static JavaSparkContext start() throws SparkException {
        return new JavaSparkContext();
    }

    private static void watch(Future<Void> tasks, ShardJob job, Progress progress)
            throws ExecutionException, InterruptedException {
        int shown = job.shards() - job.missing().size();
        progress.begin("Shards", shown, job.shards());
        try {
            for (boolean over = false; !over; ) {
                over = isOver(tasks);
                for (int done = job.shards() - job.missing().size(); shown < done; shown++) {
                    progress.step();
                }
            }
        } finally {
            progress.end();
        }
    }

    private static boolean isOver(Future<Void> tasks) throws ExecutionException, InterruptedException {
        try {
            tasks.get(SECONDS_BETWEEN_LOOKS, TimeUnit.SECONDS);
            return true;
        } catch (TimeoutException e) {
            return false;
        }
    }

    /** An executor's own objection if there is one, and otherwise what Spark says, without its stack traces. */
    private static BadInputException refusal(Exception failure, String advice) {
        String reason = "";
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            String message = String.valueOf(cause.getMessage());
            if (cause instanceof BadInputException || cause instanceof MissingDataException) {
                return new BadInputException("on an executor: " + message);
            }
            if (reason.isEmpty() && !(cause instanceof ExecutionException)) {
                reason = message.lines().findFirst().orElse("");
            }
        }
        return new BadInputException("--spark: Spark gave up: " + reason + advice);
    }
}
