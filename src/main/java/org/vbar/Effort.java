package org.vbar;

import org.vbar.study.JobRunner;
import org.vbar.study.Progress;
import org.vbar.study.montecarlo.SampleOrder;

/** The choices that every kind of study has. */
record Effort(long seed, Engine engine, int threads) {

    static Effort usual() {
        return new Effort(
                SampleOrder.USUAL_SEED, Engine.FAST, Runtime.getRuntime().availableProcessors());
    }

    Effort withSeed(long other) {
        return new Effort(other, engine, threads);
    }

    Effort withEngine(Engine other) {
        return new Effort(seed, other, threads);
    }

    Effort withThreads(int other) {
        if (other < 1) {
            throw new IllegalArgumentException("a study needs at least 1 thread, not " + other);
        }
        return new Effort(seed, engine, other);
    }

    SampleOrder order(int samples) {
        return new SampleOrder(seed, samples, engine.kind());
    }

    JobRunner jobs() {
        return new JobRunner(threads, Progress.SILENT);
    }
}
