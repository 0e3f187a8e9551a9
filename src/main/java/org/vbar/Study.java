package org.vbar;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.vbar.output.StudyFiles;
import org.vbar.study.montecarlo.Findings;
import org.vbar.study.montecarlo.SampleOrder;
import org.vbar.study.montecarlo.Sampler;
import org.vbar.study.montecarlo.store.MonteCarloRunner;

/** A dispersion study that is ready to run. Immutable: each {@code with} method gives a changed copy. */
public final class Study {
    private final org.vbar.scenario.Scenario scenario;
    private final SampleOrder order;
    private final Effort effort;
    private final boolean budget;

    Study(org.vbar.scenario.Scenario scenario, int samples) {
        this(scenario, samples, Effort.usual(), false);
    }

    private Study(org.vbar.scenario.Scenario scenario, int samples, Effort effort, boolean budget) {
        this.scenario = scenario;
        this.order = effort.order(samples);
        this.effort = effort;
        this.budget = budget;
    }

    /** The default is 1. */
    public Study withSeed(long seed) {
        return with(effort.withSeed(seed));
    }

    /** The default is {@link Engine#FAST}. */
    public Study withEngine(Engine engine) {
        return with(effort.withEngine(engine));
    }

    /**
     * The default is one for each processor. The results do not depend on it.
     *
     * @throws IllegalArgumentException if there are none
     */
    public Study withThreads(int threads) {
        return with(effort.withThreads(threads));
    }

    /** Adds {@link StudyResult#errorBudget()}, for which up to 500 samples are flown again with each source alone. */
    public Study withErrorBudget() {
        return new Study(scenario, order.samples(), effort, true);
    }

    private Study with(Effort other) {
        return new Study(scenario, order.samples(), other, budget);
    }

    /**
     * Flies the samples that the folder does not hold yet, and writes the files that {@code vbar montecarlo} does. The
     * rows go straight to {@code samples.csv}, so the memory needed does not grow with their number.
     *
     * @throws VbarException.BadInput if the folder cannot be written to, or holds another study
     * @throws VbarException.NoSolution if the mission cannot even start
     * @throws java.util.concurrent.CancellationException if the thread is interrupted; a later call carries on
     */
    public StudyResult run(Path folder) {
        MonteCarloRunner studies = new MonteCarloRunner(
                effort.jobs(), false, new Findings.Extras(budget, Findings.Extras.USUAL.checked()), StudyFiles::of);
        return new StudyResult(
                VbarException.from(() -> studies.fly(scenario, order, folder).orElseThrow()));
    }

    /**
     * Flies one sample in full, exactly as the study does.
     *
     * @param index from 0, as in {@code samples.csv}
     * @throws IndexOutOfBoundsException if the study has no such sample
     * @throws VbarException if the mission cannot even start
     */
    public Flight flySample(int index) {
        Objects.checkIndex(index, order.samples());
        return VbarException.from(() -> new Flight(
                scenario,
                order.propagator(),
                mission -> Sampler.of(mission).fly(order.seed(), index),
                List.of("--sample", Integer.toString(index), "--seed", Long.toString(order.seed()))));
    }
}
