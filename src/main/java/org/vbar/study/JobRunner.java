package org.vbar.study;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.LongStream;

/**
 * Threads that work through numbered jobs and hand the results over in order.
 *
 * @param turns one for each thread, which a job holds while it runs
 */
public record JobRunner(int threads, Progress progress, Semaphore turns) {
    /** How many results may wait for one slow job, which bounds the memory. */
    private static final int MOST_WAITING = 4096;

    public JobRunner(int threads, Progress progress) {
        this(threads, progress, new Semaphore(threads, true));
    }

    /**
     * Runs the jobs numbered from {@code first} up to {@code total}. The sink is called on the calling thread.
     *
     * @throws CancellationException if the calling thread is interrupted
     */
    public <T> void run(String what, long first, long total, LongFunction<T> job, Consumer<T> sink) {
        if (first >= total) {
            return;
        }
        progress.begin(what, first, total);
        Consumer<T> counted = result -> {
            if (Thread.interrupted()) {
                throw cancelled();
            }
            sink.accept(result);
            progress.step();
        };
        try {
            if (threads == 1) {
                // The caller's thread keeps the trajectories that it has already integrated.
                LongStream.range(first, total).forEach(number -> counted.accept(job.apply(number)));
            } else {
                runOnPool(first, total, job, counted);
            }
        } finally {
            progress.end();
        }
    }

    public <T> List<T> collect(String what, int total, LongFunction<T> job) {
        List<T> results = new ArrayList<>();
        run(what, 0, total, job, results::add);
        return results;
    }

    /**
     * Does two pieces of work at once, so that the jobs of one fill the threads that the other leaves idle. Only the first
     * tells of its progress.
     */
    public <A, B, T> T together(Function<JobRunner, A> first, Function<JobRunner, B> second, BiFunction<A, B, T> join) {
        if (threads == 1) {
            return join.apply(first.apply(this), second.apply(this));
        }
        return onPool(1, pool -> {
            Future<B> aside = pool.submit(() -> second.apply(new JobRunner(threads, Progress.SILENT, turns)));
            return join.apply(first.apply(this), aside.get());
        });
    }

    private <T> T inTurn(LongFunction<T> job, long number) throws InterruptedException {
        turns.acquire();
        try {
            return job.apply(number);
        } finally {
            turns.release();
        }
    }

    private <T> void runOnPool(long first, long total, LongFunction<T> job, Consumer<T> sink) {
        onPool((int) Math.min(threads, total - first), pool -> {
            Deque<Future<T>> waiting = new ArrayDeque<>();
            for (long next = first; next < total || !waiting.isEmpty(); ) {
                while (next < total && waiting.size() < MOST_WAITING) {
                    long number = next++;
                    waiting.add(pool.submit(() -> inTurn(job, number)));
                }
                sink.accept(waiting.remove().get());
            }
            return total;
        });
    }

    private interface PoolWork<T> {
        T on(ExecutorService pool) throws InterruptedException, ExecutionException;
    }

    private static <T> T onPool(int size, PoolWork<T> work) {
        ExecutorService pool = Executors.newFixedThreadPool(size, task -> new Thread(task, "vbar-study"));
        try {
            try {
                return work.on(pool);
            } finally {
                // No job may outlive the call, since the caller then closes what the jobs use.
                pool.shutdownNow();
                pool.awaitTermination(1, TimeUnit.HOURS);
            }
        } catch (InterruptedException e) {
            throw cancelled();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) Objects.requireNonNull(e.getCause());
        }
    }

    private static CancellationException cancelled() {
        Thread.currentThread().interrupt();
        return new CancellationException("the study was interrupted");
    }
}
