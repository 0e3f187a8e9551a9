package org.vbar.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** Threads that work through numbered jobs and hand the results over in order. The caller's thread is one of them. */
public record JobRunner(int threads, Progress progress) {
    /** How many results may wait for one slow job, which bounds the memory. */
    private static final int MOST_WAITING = 4096;

    /**
     * Runs the jobs numbered from {@code first} up to {@code total}. The sink is called by one thread at a time.
     *
     * @throws CancellationException if the calling thread is interrupted
     */
    public <T> void run(String what, long first, long total, LongFunction<T> job, Consumer<T> sink) {
        if (first >= total) {
            return;
        }
        progress.begin(what, first, total);
        Relay<T> relay = new Relay<>(first, total, job, result -> {
            sink.accept(result);
            progress.step();
        });
        try {
            relay.run((int) Math.min(threads, total - first));
        } finally {
            progress.end();
        }
    }

    public <T> List<T> collect(String what, int total, LongFunction<T> job) {
        List<T> results = new ArrayList<>();
        run(what, 0, total, job, results::add);
        return results;
    }

    /** Whoever finishes the job that is due hands over all that are ready, so no thread is woken just for that. */
    private static final class Relay<T> {
        private final long total;
        private final LongFunction<T> job;
        private final Consumer<T> sink;
        private final Map<Long, T> waiting = new HashMap<>();
        private long next;
        private long due;
        private @Nullable Throwable failure;

        Relay(long first, long total, LongFunction<T> job, Consumer<T> sink) {
            this.next = first;
            this.due = first;
            this.total = total;
            this.job = job;
            this.sink = sink;
        }

        void run(int threads) {
            List<Thread> others = new ArrayList<>();
            for (int i = 1; i < threads; i++) {
                Thread thread = new Thread(this::work, "vbar-study-" + i);
                thread.start();
                others.add(thread);
            }
            work();
            others.forEach(this::join);
            if (failure instanceof Error error) {
                throw error;
            }
            if (failure instanceof RuntimeException exception) {
                throw exception;
            }
            if (failure != null) {
                Thread.currentThread().interrupt();
                throw new CancellationException("the study was interrupted");
            }
        }

        private void work() {
            try {
                for (long number = take(); number >= 0; number = take()) {
                    give(number, job.apply(number));
                }
            } catch (RuntimeException | Error | InterruptedException e) {
                stop(e);
            }
        }

        private void join(Thread thread) {
            while (thread.isAlive()) {
                try {
                    thread.join();
                } catch (InterruptedException e) {
                    stop(e);
                }
            }
        }

        private synchronized long take() throws InterruptedException {
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            while (failure == null && next - due >= MOST_WAITING) {
                wait();
            }
            return failure == null && next < total ? next++ : -1;
        }

        private synchronized void give(long number, T result) {
            waiting.put(number, result);
            for (T ready = waiting.remove(due); ready != null; ready = waiting.remove(due)) {
                sink.accept(ready);
                due++;
            }
            notifyAll();
        }

        private synchronized void stop(Throwable cause) {
            failure = failure == null ? cause : failure;
            notifyAll();
        }
    }
}
