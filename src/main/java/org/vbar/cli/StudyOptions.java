package org.vbar.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.vbar.output.StudyFiles;
import org.vbar.output.files.StudySummary;
import org.vbar.output.terminal.StudyTable;
import org.vbar.storage.BadInputException;
import org.vbar.storage.Json;
import org.vbar.study.JobRunner;
import org.vbar.study.montecarlo.Findings;
import org.vbar.study.montecarlo.store.MonteCarloRunner;
import picocli.CommandLine.Option;

/** What {@code montecarlo} and {@code merge} share. */
final class StudyOptions {
    private static final int MOST_THREADS = 4096;

    @Option(names = "--threads", paramLabel = "K", description = "Default: one for each processor.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--budget", description = "Adds an error budget: which source drives the cost, and which the miss.")
    private boolean budget;

    @Option(names = "--fresh", description = "Discards the study that is in the output folder.")
    private boolean fresh;

    boolean budget() {
        return budget;
    }

    MonteCarloRunner studies(PrintWriter err) {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new BadInputException("--threads: " + threads + " should be from 1 to " + MOST_THREADS);
        }
        return new MonteCarloRunner(new JobRunner(threads, new StudyProgress(err)), fresh, budget, StudyFiles::of);
    }

    static String text(Findings findings, Path folder, boolean json) {
        return json
                ? Json.text(StudySummary.of(findings))
                : StudyTable.of(findings) + "Results are in " + folder + "\n";
    }
}
